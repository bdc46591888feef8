x: 3
powerconf-run:
  tool:
    shell: sh
    version: 2
    depends_on: [solve.sh]
    working_directory: run
    command: [echo >> ../ran, 'sh ../solve.sh ${/x} > r.yml']
powerconf-report: {columns: [{title: y, tool: tool, file: r.yml, path: /y}]}
