"""Join papers into one file for the printer."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pylopdf import Document

_BATCH = 10


def _opened(pdfs: Iterable[bytes], duplex: bool) -> Iterator["Document"]:
    import pylopdf  # Slow to load.

    for number, pdf in enumerate(pdfs, 1):
        try:
            document = pylopdf.Document(stream=pdf)
        except pylopdf.PdfError as error:
            raise ValueError(f"file {number} of those to merge is not a readable PDF: {error}") from error
        if duplex and document.page_count % 2:
            document.new_page(width=595.276, height=841.89)  # A4
        yield document


def _in_batches(documents: Iterator["Document"]) -> Iterator["Document"]:
    for first in documents:
        for other in islice(documents, _BATCH - 1):
            with other:
                first.insert_pdf(other)
        yield first


def merge_pdfs(pdfs: Iterable[bytes], duplex: bool = False) -> bytes:
    """With `duplex`, a paper of an odd length gets a blank page, so that no sheet is shared by two students."""
    # Each insertion walks all that is already there, so adding papers one by one would take quadratic time.
    documents = list(_in_batches(_opened(pdfs, duplex)))
    while len(documents) > 1:
        documents = list(_in_batches(iter(documents)))
    if not documents:
        raise ValueError("there are no PDFs to merge")
    with documents[0] as merged:
        return merged.tobytes(max_size=None)
