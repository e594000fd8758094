"""Lets a program import its own files, which come as text and are never written anywhere."""
import ast, importlib.machinery, json, sys

FILE = '<your code>'
# The names of the modules that are the program's own.
OWN_MODULES = {'__main__'}


class RelativeImports(ast.NodeTransformer):
    """The program's folder is no package, but a file that was taken out of one still says `from .node import Node`."""

    def __init__(self, package):
        self.level = package.count('.') + 2 if package else 1

    def visit_ImportFrom(self, node):
        if node.level != self.level:
            return node
        node.level = 0
        return node if node.module else ast.copy_location(ast.Import(node.names), node)


class Modules:
    """Finds and loads the program's files. `prepare(tree, namespace)` gives the code of one that is imported."""

    def __init__(self, files, lines_a_file):
        self.files, self.lines_a_file, self.indexes, self.packages = files, lines_a_file, {}, set()
        # On the page, the main file may lie below others. Those beside it come last, and so win a name.
        home = files[0]['path'].rpartition('/')[0] + '/'
        paths = [(index, file['path'].removeprefix(top)) for top in ('', home) for index, file in enumerate(files)
                 if file['path'].startswith(top)]
        for index, path in paths:
            parts = path.removesuffix('.py').split('/')
            # A main file called queue.py that imports `queue` does not mean itself.
            if index > 0 or parts[0] not in sys.stdlib_module_names:
                self.packages.update('.'.join(parts[:end]) for end in range(1, len(parts)))
                self.indexes['.'.join(parts).removesuffix('.__init__')] = index

    def parse(self, index, package=''):
        """Every file's lines have numbers of their own, so a line alone says where it is."""
        file, before = self.files[index], index * self.lines_a_file
        try:
            tree = ast.parse(file['text'], FILE)
        except SyntaxError as error:
            error.lineno = (error.lineno or 1) + before
            raise
        return ast.increment_lineno(RelativeImports(package).visit(tree), before)

    def install(self, prepare=lambda tree, namespace: compile(tree, FILE, 'exec', dont_inherit=True)):
        self.prepare = prepare
        for name in self.indexes.keys() - sys.builtin_module_names:
            sys.modules.pop(name, None)
        sys.meta_path.insert(0, self)

    def find_spec(self, name, path=None, target=None):
        if name in self.indexes or (name in self.packages and name not in sys.stdlib_module_names):
            return importlib.machinery.ModuleSpec(name, self, is_package=name in self.packages)

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        index = self.indexes.get(module.__name__)
        if index is not None:
            OWN_MODULES.add(module.__name__)
            module.__file__ = self.files[index]['path']
            exec(self.prepare(self.parse(index, module.__package__), vars(module)), vars(module))
