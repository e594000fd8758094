/** A plain copy of a caller's object. That may be an instance of a class, whose methods a spread would lose. */
export function membersOf<Members extends object>(given: Members): Members {
  const members: Record<string, unknown> = {};
  for (let owner = given; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const member: unknown = Reflect.get(given, name);
      members[name] = typeof member === 'function' ? member.bind(given) : member;
    }
  }
  return members as Members;
}
