render_suites += {'proof-interface': files('interface.c')}
script_suites += {'proof-reports': files('reports.py'), 'proof-page': files('page.py')}
