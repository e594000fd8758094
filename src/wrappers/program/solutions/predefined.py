"""Supplies the names that the interview sites predefine. They are built-ins, so the program's own come first."""
import builtins, importlib, symtable, sys

# Every public name of these is supplied. Of the others, only the module's own name is.
OPENED = 'collections', 'typing', 'functools', 'itertools', 'heapq', 'bisect', 'math', 'copy', 'operator', 'string', \
    'random', 'statistics'
NAMED = 're', 'sys', 'json', 'datetime'


def node_class(name, value, links):
    def __init__(self, *given, **named):
        fields = dict.fromkeys([value, *links]) | {value: 0}
        if len(given) > len(fields) or named.keys() - fields.keys():
            raise TypeError(f'{name}() takes {", ".join(fields)}')
        vars(self).update(fields | dict(zip(fields, given)) | named)
        if 'children' in links and self.children is None:
            self.children = []
    return type(name, (), {'__init__': __init__, '__module__': '__main__'})


def undefined_in(text):
    try:
        tables = [symtable.symtable(text, '', 'exec')]
    except (SyntaxError, ValueError, RecursionError):
        return set()
    for table in tables:
        tables += table.get_children()
    names = [each for table in tables for each in table.get_symbols() if each.is_global()]
    bound = {each.get_name() for each in names if each.is_assigned() or each.is_imported()}
    return {each.get_name() for each in names} - bound


def predefine(files, fields):
    builtins.TreeNode = node_class('TreeNode', fields['value'], ['left', 'right'])
    builtins.ListNode = node_class('ListNode', fields['value'], ['next'])
    builtins.Node = node_class('Node', fields['value'], fields['links'])
    # Modules are slow to load, so only the names that the program lacks are looked for.
    for name in set().union(*(undefined_in(file['text']) for file in files)) - vars(builtins).keys():
        if name in OPENED + NAMED:
            setattr(builtins, name, importlib.import_module(name))
        elif name in ('maxsize', 'setrecursionlimit'):
            setattr(builtins, name, getattr(sys, name))
        elif not name.startswith('_'):
            for module in map(importlib.import_module, OPENED):
                if name in getattr(module, '__all__', vars(module)):
                    setattr(builtins, name, getattr(module, name))
                    break
