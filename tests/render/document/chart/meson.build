script_suites += {'chart': files('chart.py')}
