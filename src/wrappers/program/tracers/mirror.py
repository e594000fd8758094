class Mirror:
    """Asks the program's own wrapper class for its tree, and reports the answers as objects of the trace.

    Each node is mirrored by a list: the node, its label, its value, and then the mirrors of its children.
    """

    def __init__(self, tracer, names):
        self.tracer, self.names, self.rows, self.wrapper, self.top = tracer, names, {}, None, None
        self.spent, self.is_lagging = 0, False

    def walk(self, root):
        """Returns the new contents of each node's mirror, by the node's identity."""
        found, pending = {}, [(root, ())]
        for node, place in pending:
            if len(pending) > self.tracer.options['wrapped']:
                raise ValueError(f"the tree has more than the limit of {self.tracer.options['wrapped']:,} nodes")
            self.spent += 1
            identity = self.identify(node, place)
            if identity in found:
                continue
            value = self.wrapper.value(node) if hasattr(self.wrapper, 'value') else None
            children = list(itertools.islice(self.wrapper.children(node) or (), self.tracer.options['wrapped']))
            places = [(child, (len(found), slot)) for slot, child in enumerate(children)]
            pending.extend(each for each in places if each[0] is not None)
            found[identity] = (node, sys.intern(str(self.wrapper.label(node))),
                               None if value is None else sys.intern(str(value)),
                               [None if each[0] is None else self.identify(*each) for each in places])
        return found

    def identify(self, node, place):
        """Equal numbers, strings and tuples are often one object, so they go by their place."""
        return place if type(node) in (int, float, bool, str, tuple) else id(node)

    def candidates(self):
        first, *path = self.tracer.options['variable'].split('.')
        for call in self.tracer.stack[:2]:
            for name, value in call.contents.items():
                if name == first or (not first and is_shown(name, value) and not isinstance(value, type)):
                    for field in path:
                        value = getattr(value, field, None)
                    if value is not None and type(value) is not type(self.wrapper):
                        yield value
                        if not first and id(value) in self.tracer.shadows and hasattr(value, 'root') and value.root:
                            yield value.root

    def refresh(self, is_last=False):
        """Returns what went wrong, and on which line. Halfway through a change, a wrapper may well fail."""
        tracer, name = self.tracer, self.tracer.options['wrapper']
        self.is_lagging = not is_last and self.spent > 50_000 + tracer.steps
        if self.is_lagging:
            return None
        if name not in self.names:
            return f'The program has no class {name} at its top level', 0
        tracer.is_muted, best, fault = True, {}, None
        try:
            self.wrapper = self.wrapper or self.names[name]()
            for root in list(self.candidates()):
                try:
                    best = max(best, self.walk(root), key=len)
                except Exception as error:
                    fault = error
        except Exception as error:
            fault = error
        tracer.is_muted = False
        if not best:
            is_excused = not fault or (self.top and not tracer.options['variable'])
            return None if is_excused else (f'The wrapper {name} failed. {describe(fault)}', line_of(fault))
        rows = {identity: self.rows.setdefault(identity, []) for identity in best}
        for identity, (node, label, value, children) in best.items():
            rows[identity][:] = node, label, value, *(None if child is None else rows[child] for child in children)
            if id(rows[identity]) in tracer.shadows:
                tracer.compare(tracer.shadows[id(rows[identity])])
        top = next(iter(rows.values()))
        if top is not self.top:
            self.top = top
            tracer.events.append((0, '<wrapped>', tracer.encode(top)))
