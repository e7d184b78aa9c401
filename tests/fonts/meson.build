render_suites += {'stacks': files('stacks.c')}
script_suites += {'fonts': files('command.py')}
