"""Papers, their keys and the mistakes notebook as PDF, with no system package, system font or network."""

from papers.typesetting.documents import key_pdf, paper_pdf
from papers.typesetting.merging import merge_pdfs
from papers.typesetting.notebook import notebook_pdf

__all__ = ["key_pdf", "merge_pdfs", "notebook_pdf", "paper_pdf"]
