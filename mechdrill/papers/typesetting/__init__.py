"""Papers, their keys and the mistakes notebook as PDF, with no system package, system font or network."""

from mechdrill.papers.typesetting.documents import key_pdf, paper_pdf
from mechdrill.papers.typesetting.merging import merge_pdfs
from mechdrill.papers.typesetting.notebook import notebook_pdf

__all__ = ["key_pdf", "merge_pdfs", "notebook_pdf", "paper_pdf"]
