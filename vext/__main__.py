from vext.cli import main

raise SystemExit(main())
