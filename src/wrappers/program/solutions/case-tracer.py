class CaseTracer(Tracer):
    """Gives each case a trace of its own, in which the arguments are variables of the top level."""
    variables = {}

    def tell(self, note):
        self.send()
        tell(self.channel, note)

    def execute(self, program, namespace):
        super().execute(program, namespace)
        self.namespace = namespace
        solve_all(options['jobs'], namespace, self)

    @property
    def f_locals(self):
        """It stands in for the frame of the top level."""
        return self.namespace | self.variables

    def begin(self, variables):
        self.tell({'begins': True})
        self.variables, self.stack, self.numbers = variables, [Call(0, self)], itertools.count(1)
        self.shadows, self.paused, self.put_off, self.unread = {}, {}, set(), []
        self.idle_steps, self.cells, self.is_lagging = 0, 0, False
        self.on_line(None, 0)

    def end(self, ending):
        self.compare_variables(self.stack[0])
        self.sweep()
        self.read_new()
        self.events.append(ending)

    def fail(self, error):
        self.end(['error', describe(error), line_of(error)])
        return describe(error)
