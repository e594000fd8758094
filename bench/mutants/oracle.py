"""The oracle for Python, which oracle.ts describes. It reads an order, and writes the fault of each program."""
import bisect, json, signal, sys

order = json.load(sys.stdin)
check, calls = order['check'], order['calls']


def expect(is_so, rule):
    if not is_so:
        raise AssertionError(rule)


def keys_in(root, nil, seen):
    keys = []

    def walk(node, parent):
        if node is nil:
            return 0, 0
        expect(getattr(node, 'parent', parent) is parent, 'parent')
        left, blacks = walk(node.left, node)
        keys.append(node.key)
        right, other_blacks = walk(node.right, node)
        height = max(left, right) + 1
        if check == 'avl':
            expect(abs(left - right) < 2, 'balance')
            offset = height - node.height
            expect(offset in (0, 1) and seen.setdefault('offset', offset) == offset, 'stored height')
        if check == 'red-black':
            expect(blacks == other_blacks, 'black height')
            expect(node.color == 'black' or (parent is not nil and parent.color == 'black'), 'red node')
            blacks += node.color == 'black'
        return height, blacks

    walk(root, nil)
    return keys


def play(names, moves, seen):
    tree, root, model = eval(calls.get('make', 'None'), names), None, []
    made = {verb: eval(f'lambda tree, root, key: {text}', names) for verb, text in calls.items()}
    for verb, key in moves:
        if verb not in made or (not model and (verb == 'min' or (check, verb) == ('heap', 'remove'))):
            continue
        result = made[verb](tree, root, key)
        if 'root' in made:
            root = made['root'](tree, root, key)
        elif verb in ('insert', 'remove'):
            root = result
        if check == 'heap':
            expect(all(root[(at - 1) // 2] <= root[at] for at in range(1, len(root))), 'heap order')
        keys = sorted(root) if check == 'heap' else keys_in(root, getattr(tree, 'nil', None), seen)
        if verb == 'insert':
            if key not in model or seen.setdefault('keeps twins', len(keys) > len(model)):
                bisect.insort(model, key)
        elif verb == 'search':
            expect(bool(result) == (key in model), 'search')
        elif verb == 'min':
            expect(result == model[0], 'min')
        elif check == 'heap':
            expect(result == model.pop(0), 'least')
        elif key in model:
            model.remove(key)
        expect(keys == model, 'keys')


def fault_in(code):
    names, seen = {}, {}
    try:
        exec(code, names)
        for moves in order['sequences']:
            # It counts this process's own time, so that a busy machine changes no answer.
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
            play(names, moves, seen)
    except Exception as error:
        return f'{type(error).__name__}: {error}'
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


signal.signal(signal.SIGVTALRM, lambda *_: expect(False, 'no end'))
# A program that does not parse is a mistake of the mutator's, and ends the benchmark.
print(json.dumps([fault_in(compile(code, 'mutant', 'exec')) for code in order['programs']]))
