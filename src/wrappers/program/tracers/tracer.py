"""Runs a Python program and reports what it does, in the events that trace/read-trace.ts describes.

The tracer keeps a shadow of each object that the program's variables can reach, and reports only where an object
differs from its shadow. To know which objects to compare, it rewrites `a.b = c` as `touch(a).b = c`, and counts the
first argument of every library call as touched. Now and then, and at the end, it compares them all. Objects are
read through the built-in types' own methods, so none of the program's getters runs.
"""
import ast, builtins, collections, enum, io, itertools, json, operator, os, sys, types

MISSING = object()
LONGEST_TEXT = 200
SEQUENCES = {list: 'list', tuple: 'tuple', collections.deque: 'list', set: 'set', frozenset: 'set'}
OPEN_MODULES = {'queue', 'ast', 'collections'}
PRINTABLE_MODULES = {'decimal', 'fractions', 'datetime'}
PURE = {id(each) for each in (len, isinstance, print, min, max, sum, abs, range, enumerate, str, getattr, hasattr,
                              dict.get, dict.items, dict.keys, dict.values, list.index, sorted, reversed, list, zip)}
HIDDEN = (types.FunctionType, types.BuiltinFunctionType, types.ModuleType, staticmethod, classmethod, property,
          types.MemberDescriptorType, types.GetSetDescriptorType)
# Comparing is paid for from a credit that grows with each step, so a huge list cannot make a run quadratic.
FIRST_CREDIT, CREDIT_A_STEP, ALWAYS_COMPARED = 20_000_000, 300, 256
dumps, monitoring = json.JSONEncoder(separators=(',', ':')).encode, sys.monitoring


class Rewriter(ast.NodeTransformer):
    def __init__(self, has_defaultdict):
        self.has_defaultdict = has_defaultdict
        self.one_line_loops = set()

    def call(self, name, *args):
        return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), list(args), []), args[-1])

    def visit_Attribute(self, node):
        self.generic_visit(node)
        if not isinstance(node.ctx, ast.Load):
            node.value = self.call('__touch__', node.value)
        elif self.has_defaultdict and isinstance(node, ast.Subscript):
            node.value = self.call('__touch_default__', node.value)
        return node

    visit_Subscript = visit_Attribute

    def visit_AugAssign(self, node):
        """`+=` changes a list in place."""
        self.generic_visit(node)
        if isinstance(node.value, ast.Constant):
            return node
        if isinstance(node.target, ast.Name):
            node.value = self.call('__touch_first__', ast.Name(node.target.id, ast.Load()), node.value)
        else:
            node.target.value.func.id = '__touch_within__'
        return node

    def visit_For(self, node):
        if node.body[0].lineno == node.lineno:
            self.one_line_loops.add(node.lineno)
        return self.generic_visit(node)

    visit_While = visit_For

    def visit_match_case(self, node):
        """A pattern may hold no call."""
        node.body = [self.visit(statement) for statement in node.body]
        return node


def key_text(key):
    kind = type(key)
    if kind is str:
        return key[:LONGEST_TEXT]
    if kind is int and abs(key) < 2**53:
        return key
    if kind is tuple:
        return '(' + ', '.join(str(key_text(each)) for each in key) + ')'
    return repr(key) if key is None or kind in (bool, float) else literal(key) or f'<{kind.__name__} {id(key)}>'


def literal(value):
    """The text of a value that is not looked into, or None for one that is."""
    kind = type(value)
    if issubclass(kind, enum.Enum):
        return value._name_
    if issubclass(kind, type):
        return None if value.__module__ in OWN_MODULES else value.__name__
    if issubclass(kind, int):
        return int.__repr__(value) if int.bit_length(value) < 600 else f'<{int.bit_length(value)} bits>'
    if issubclass(kind, str):
        return str.__str__(value)[:LONGEST_TEXT]
    if kind in (float, complex, range, bytes) or kind.__module__ in PRINTABLE_MODULES:
        return (str(value) if kind is not bytes else repr(value[:50]))[:LONGEST_TEXT]
    if issubclass(kind, (dict, types.SimpleNamespace, *SEQUENCES)) or kind.__module__ in OPEN_MODULES \
            or kind.__module__ in OWN_MODULES:
        return None
    return f'<{kind.__name__}>'


def is_shown(name, value):
    kind = type(value)
    if type(name) is not str or name.startswith(('__', '.', '_abc_')) or issubclass(kind, HIDDEN):
        return False
    if issubclass(kind, type):
        return value.__module__ in OWN_MODULES
    return kind.__module__ not in ('typing', 'functools', '__future__')


def reader_of(kind):
    """Returns what a class's instances are called in the trace, and the function that lists the contents of one."""
    if issubclass(kind, type):
        return 'class', lambda cls: {name: value for name, value in vars(cls).items()
                                     if is_shown(name, value) and not name.startswith('_')}
    if issubclass(kind, dict):
        return 'map', lambda table: {key_text(key): value for key, value in dict.items(table)}
    if issubclass(kind, tuple) and hasattr(kind, '_fields'):
        return 'object', lambda row: dict(zip(kind._fields, tuple.__iter__(row)))
    for base, name in SEQUENCES.items():
        if issubclass(kind, base):
            return name, list.copy if base is list else lambda items: list(base.__iter__(items))
    own = [(name, value) for base in kind.__mro__[-2::-1] for name, value in vars(base).items()
           if not name.startswith('__')]
    slots = [(name, value) for name, value in own if type(value) is types.MemberDescriptorType]
    defaults = {name: value for name, value in own if name.islower() and (
        value is None or type(value) in (bool, int, str) or issubclass(type(value), enum.Enum))}

    def read(instance):
        fields = dict(object.__getattribute__(instance, '__dict__')) if kind.__dictoffset__ else {}
        for name, slot in slots:
            try:
                fields[name] = slot.__get__(instance)
            except AttributeError:
                pass
        for name in defaults:
            fields.setdefault(name, defaults[name])
        return fields
    return 'object', read


class Shadow:
    """What was last reported of an object. It keeps the object alive, so that its `id` stays its own."""
    __slots__ = ('number', 'subject', 'read', 'contents')

    def __init__(self, number, subject, read):
        self.number, self.subject, self.read, self.contents = number, subject, read, None


class Call:
    __slots__ = ('number', 'frame', 'contents', 'touched', 'writes_globals')

    def __init__(self, number, frame, writes_globals=False):
        self.number, self.frame, self.writes_globals = number, frame, writes_globals
        self.contents, self.touched = {}, []


class Tracer:
    def __init__(self, options):
        self.options = options
        self.channel = os.dup(1)
        self.events, self.shadows, self.readers, self.unread, self.put_off = [], {}, {}, [], set()
        self.stack, self.paused, self.codes = [], {}, {}
        self.watched, self.imported, self.one_line_loops = [], [], set()
        self.numbers = itertools.count(1)
        self.steps = self.idle_steps = self.printed = self.cells = self.swept_at = 0
        self.credit = FIRST_CREDIT
        self.last_raised = self.mirror = None
        self.is_muted = self.is_lagging = False

    def send(self):
        data = (dumps(self.events) + '\n').encode()
        self.events.clear()
        while data:
            data = data[os.write(self.channel, data):]

    def finish(self, *event):
        """Leaves at once, since the program could catch an exception."""
        self.events.append(event)
        self.send()
        os._exit(0)

    def encode(self, value):
        kind = type(value)
        if value is None or kind is bool or (kind is int and -2**53 < value < 2**53):
            return value
        if kind is str:
            return value[:LONGEST_TEXT]
        shadow = self.shadows.get(id(value))
        if shadow is None:
            text = literal(value)
            if text is not None:
                return [text]
            if kind in SEQUENCES and len(value) > self.options['items']:
                return [f'<{len(value)} items>']
            if kind not in self.readers:
                family = [base for base in kind.__mro__ if base.__module__ in OWN_MODULES] or [kind]
                self.readers[kind] = *reader_of(kind), family[-1].__name__
            name, read, family = self.readers[kind]
            shadow = self.shadows[id(value)] = Shadow(next(self.numbers), value, read)
            self.events.append(('new', name, value.__name__ if name == 'class' else kind.__name__, family))
            self.unread.append(shadow)
        return [shadow.number]

    def compare(self, shadow):
        new, old, number, add = shadow.read(shadow.subject), shadow.contents, shadow.number, self.events.append
        shadow.contents = new
        if old is None:
            old = type(new)()
            self.cells += len(new) + 1
        if type(new) is dict:
            self.credit -= 10 * len(new)
            for key, value in new.items():
                if old.pop(key, MISSING) is not value:
                    add((number, key, self.encode(value)))
            gone = old
        else:
            self.credit -= len(new)
            differing = itertools.compress(itertools.count(), map(operator.is_not, new, old))
            for index in itertools.chain(differing, range(len(old), len(new))):
                add((number, index, self.encode(new[index])))
                if len(self.events) > 50_000:
                    self.send()
            gone = range(len(new), len(old))
        for key in gone:
            add((number, key))

    def compare_variables(self, call):
        new, old = call.frame.f_locals.copy(), call.contents
        if self.imported and call.number == 0:
            # The variables of an imported file count as the program's own, unless the main file has the name.
            new = {name: value for names in (*self.imported, new) for name, value in names.items()}
        call.contents = new
        for name, value in new.items():
            if old.pop(name, MISSING) is not value and is_shown(name, value):
                self.events.append((call.number, name, self.encode(value)))
        for name in old:
            self.events.append((call.number, str(name)))

    def look(self, call):
        self.compare_variables(call)
        if call.writes_globals:
            self.compare_variables(self.stack[0])
        for shadow in call.touched:
            if self.credit > 0 or len(shadow.contents or ()) <= ALWAYS_COMPARED:
                self.compare(shadow)
            else:
                self.put_off.add(shadow)

    def read_new(self):
        while self.unread:
            self.compare(self.unread.pop())

    def catch_up(self):
        while self.put_off:
            self.compare(self.put_off.pop())

    def sweep(self):
        self.swept_at = self.steps
        for shadow in list(self.shadows.values()):
            self.compare(shadow)

    def step(self, event):
        self.steps += 1
        self.credit += CREDIT_A_STEP
        if self.put_off and self.credit > 0:
            self.catch_up()
        if len(self.stack) == 1 and self.steps - self.swept_at > self.cells:
            self.sweep()
        if self.mirror:
            self.mirror.refresh()
        self.read_new()
        is_lagging = bool(self.put_off or (self.mirror and self.mirror.is_lagging))
        if is_lagging != self.is_lagging:
            self.is_lagging = is_lagging
            self.events.append(('lag',))
        is_idle = not self.events or type(self.events[-1]) is int
        self.idle_steps = self.idle_steps + 1 if is_idle else 0
        self.events.append(event)
        if self.idle_steps >= self.options['idle']:
            self.finish('limit', 'idle')
        if self.steps >= self.options['steps']:
            self.finish('limit', 'steps')
        # A line may never end, so a short run reports each step before it goes on.
        if self.steps < 2_000 or self.steps % 200 == 0:
            self.send()

    def touch(self, subject):
        shadow = self.shadows.get(id(subject))
        if shadow is not None and shadow not in (touched := self.stack[-1].touched)[-8:]:
            touched.append(shadow)
        return subject

    def touch_within(self, subject):
        shadow = self.shadows.get(id(subject))
        if shadow is not None and len(shadow.contents or ()) <= ALWAYS_COMPARED:
            contents = shadow.contents or ()
            for value in contents.values() if type(contents) is dict else contents:
                self.touch(value)
        return self.touch(subject)

    def on_call(self, code, offset, callee, first):
        kind = type(callee)
        if kind is types.MethodType:
            if callee.__self__ is self:
                return monitoring.DISABLE
            callee, first, kind = callee.__func__, callee.__self__, type(callee.__func__)
        if kind is types.FunctionType:
            if callee.__code__.co_filename != FILE:
                self.touch_within(first)
        elif id(callee) not in PURE and not issubclass(kind, type):
            self.touch(first)
            if kind in (types.BuiltinMethodType, types.MethodWrapperType):
                self.touch(callee.__self__)

    def on_start(self, code, offset):
        frame = sys._getframe(1)
        if not self.stack:
            return self.stack.append(Call(0, frame))
        if code.co_name == '<module>':
            return
        # The tracer needs some of the stack too, so it must be the one to notice the end of it.
        if len(self.stack) > sys.getrecursionlimit() - 50:
            raise RecursionError('maximum recursion depth exceeded')
        # A comparison is called from within `sort` or `heappush`, while their list is half changed.
        if code.co_name not in ('<lambda>', '__lt__', '__gt__', '__eq__'):
            self.look(self.stack[-1])
        count = code.co_argcount + code.co_kwonlyargcount + bool(code.co_flags & 4)
        call = Call(next(self.numbers), frame, self.codes[id(code)])
        name = code.co_qualname.split('.')[-2] if code.co_qualname.endswith('.__init__') else code.co_name
        kind = {'__init__': 'constructor', '<lambda>': 'anonymous'}.get(code.co_name, 'function')
        self.events.append(('call', name.strip('<>'), kind, code.co_varnames[:count]))
        self.stack.append(call)

    def on_resume(self, code, offset, thrown=None):
        call = self.paused.pop(sys._getframe(1), None)
        if call:
            self.events.append(('resume', call.number))
            self.stack.append(call)

    def on_line(self, code, line):
        call = self.stack[-1]
        self.look(call)
        call.touched.clear()
        self.step(line)

    def on_jump(self, code, origin, target):
        """Python reports no new line when a loop on one line goes round."""
        lines = [line for start, end, line in code.co_lines() for at in (origin, target) if start <= at < end]
        if target > origin or lines[0] != lines[-1] or lines[0] not in self.one_line_loops:
            return monitoring.DISABLE
        self.on_line(code, lines[0])

    def on_return(self, code, offset, value, verb='return'):
        call = self.stack[-1]
        if call.number == 0 or call.frame is not sys._getframe(1 if verb == 'return' else 2):
            return
        self.look(call)
        if len(self.stack) <= 3 and self.credit > -FIRST_CREDIT:
            self.catch_up()
        self.step((verb, self.encode(value)))
        self.events.append(('leave',))
        return self.stack.pop()

    def on_yield(self, code, offset, value):
        call = self.on_return(code, offset, value, 'yield')
        if call:
            self.paused[call.frame] = call

    def on_raise(self, code, offset, error):
        if id(code) in self.codes and error is not self.last_raised and isinstance(error, Exception) \
                and not isinstance(error, StopIteration):
            self.last_raised = error
            self.look(self.stack[-1])
            self.step(('raise', describe(error)))

    def on_unwind(self, code, offset, error):
        if len(self.stack) > 1 and self.stack[-1].frame is sys._getframe(1):
            self.look(self.stack.pop())
            self.events.append(('leave',))

    def write(self, text):
        if self.is_muted:
            return
        room = self.options['output'] - self.printed
        self.printed += len(text)
        self.events.append(('print', text[:room]))
        if len(text) > room:
            self.finish('limit', 'output')

    def listen(self):
        events = monitoring.events
        callbacks = {events.PY_START: self.on_start, events.PY_RESUME: self.on_resume, events.LINE: self.on_line,
                     events.JUMP: self.on_jump, events.CALL: self.on_call, events.PY_RETURN: self.on_return,
                     events.PY_YIELD: self.on_yield}
        everywhere = {events.RAISE: self.on_raise, events.PY_UNWIND: self.on_unwind, events.PY_THROW: self.on_resume}
        monitoring.use_tool_id(0, 'espalier')
        for event, callback in (callbacks | everywhere).items():
            monitoring.register_callback(0, event, callback)
        monitoring.set_events(0, sum(everywhere))
        self.local_events = sum(callbacks)

    def watch(self, program, global_names):
        codes = [program]
        for code in codes:
            codes.extend(each for each in code.co_consts if type(each) is types.CodeType)
            # The body of a class and a generator expression are no calls to whoever wrote them.
            is_function = code.co_flags & 1 and (code.co_name == '<lambda>' or code.co_name[0] != '<')
            if code is program or is_function:
                self.codes[id(code)] = code is not program and not global_names.isdisjoint(code.co_names)
            monitoring.set_local_events(0, code, self.local_events if id(code) in self.codes else monitoring.events.CALL)
        self.watched += codes
        return program

    def compile(self, tree, namespace=None):
        if namespace is not None:
            self.imported.append(namespace)
        rewriter = Rewriter(self.has_defaultdict)
        global_names = {name for node in ast.walk(tree) if type(node) is ast.Global for name in node.names}
        tree = ast.fix_missing_locations(rewriter.visit(tree))
        self.one_line_loops |= rewriter.one_line_loops
        return self.watch(compile(tree, FILE, 'exec', dont_inherit=True), global_names)

    def execute(self, program, namespace):
        exec(program, namespace)

    def run(self, modules):
        self.has_defaultdict = any('defaultdict' in file['text'] for file in modules.files)
        builtins.__touch__, builtins.__touch_within__ = self.touch, self.touch_within
        builtins.__touch_first__ = lambda subject, value: (self.touch(subject), value)[1]
        builtins.__touch_default__ = lambda table: self.touch(table) if type(table) is collections.defaultdict else table
        self.listen()
        try:
            program = self.compile(modules.parse(0))
        except (SyntaxError, ValueError, RecursionError) as error:
            text = f'{type(error).__name__}: {getattr(error, "msg", error)}'
            self.finish('error', text, getattr(error, 'lineno', None) or 1)
        module = sys.modules['__main__'] = types.ModuleType('__main__')
        module.__file__ = 'main.py'
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        sys.stdout = sys.stderr = Output(self.write)
        sys.stdin, sys.argv = io.StringIO(self.options['stdin']), ['main.py']
        if self.options['wrapper']:
            self.mirror = Mirror(self, vars(module))
        sys.setrecursionlimit(1_050)
        modules.install(self.compile)
        ending = ('end',)
        try:
            self.execute(program, vars(module))
        except SystemExit as error:
            if error.code:
                ending = ('error', describe(error), line_of(error))
        except BaseException as error:
            ending = ('error', describe(error), line_of(error))
        monitoring.set_events(0, 0)
        for code in self.watched:
            monitoring.set_local_events(0, code, 0)
        if self.stack:
            self.compare_variables(self.stack[0])
            fault = self.mirror and self.mirror.refresh(is_last=True)
            if fault and ending == ('end',):
                ending = ('error', *fault)
        self.sweep()
        self.read_new()
        self.finish(*ending)


class Output(io.TextIOBase):
    encoding = 'utf-8'

    def __init__(self, report):
        self.report = report

    def write(self, text):
        self.report(str.__str__(text))
        return len(text)

    def reconfigure(self, **options):
        pass


def describe(error):
    try:
        # Pyodide goes on to say how a missing module could be installed, which it cannot be here.
        text = str(error).partition('\n' if isinstance(error, ImportError) else '\0')[0]
    except Exception:
        text = ''
    if isinstance(error, SyntaxError) and error.filename == FILE:
        text = error.msg
    if isinstance(error, ModuleNotFoundError) and error.name:
        # What the standard library cannot do by itself, as in `asyncio.run`, it would ask of Pyodide's own modules.
        package = error.name.partition('.')[0]
        if package in sys.stdlib_module_names or package.startswith('pyodide'):
            text = f"This part of the standard library is not here: it needs '{error.name}'"
        else:
            text = f"No module named '{error.name}'. Only the standard library and the program's own folder are here"
    return f'{type(error).__name__}: {text}'[:500] if text else type(error).__name__


def line_of(error):
    if isinstance(error, SyntaxError) and error.filename == FILE:
        return error.lineno
    line, entry = 0, error.__traceback__
    while entry:
        if entry.tb_frame.f_code.co_filename == FILE and entry.tb_lineno:
            line = entry.tb_lineno
        entry = entry.tb_next
    return line
