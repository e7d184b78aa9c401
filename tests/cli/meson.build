script_suites += {'command-line': files('command_line.py')}
