script_suites += {'text-document': files('text.py')}
