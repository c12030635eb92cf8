from blockworks.site.cli import main

main()
