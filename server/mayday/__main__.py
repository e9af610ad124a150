from mayday.cli import main

main(prog_name="mayday")
