const TEXT_COMMANDS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  '"': 'textquotedbl',
  "'": 'textquotesingle',
  '`': 'textasciigrave',
};

/** Each word is a sign and its command in maths mode, which every engine has. */
const MATHS = `≈approx ≤leq ≥geq ≠neq ≡equiv ∪cup ∩cap ∅emptyset ∈in ∉notin ⊂subset ⊆subseteq ∞infty √surd ∑sum ∏prod
  ∧wedge ∨vee ⊕oplus ∀forall ∃exists ⊤top ⊥bot ⊢vdash ⊣dashv ¬neg ∴therefore ∘circ ⋅cdot ′prime ✓checkmark
  ←leftarrow →rightarrow ↑uparrow ↓downarrow ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ↺circlearrowleft
  αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
  υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`;

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ...Array.from('#$%&_{}', (sign) => [sign, `\\${sign}`] as const),
  ...Object.entries(TEXT_COMMANDS).map(([sign, name]) => [sign, `\\${name}{}`] as const),
  ...MATHS.split(/\s+/).map((word) => [word[0], `$\\${word.slice(1)}$`] as const),
  ['−', '$-$'],
  // A hidden label is made of these, and leaves room to write in.
  ['\u00a0', '\\phantom{0}'],
]);

/** What pdfLaTeX stops at: all but Latin letters, and a few of those. */
const BEYOND_PDFLATEX = /[^\n -\u017f\u0218-\u021b–—‘’‚“”„†‡•…‰‹›€™]|[ĦħĸĿŀŉŦŧſ]/gu;

/** One line of text, for TeX to print as it is. */
export function escapeTex(line: string): string {
  return (
    line
      .normalize()
      .replace(/[^\da-z ]/gi, (sign) => ESCAPES.get(sign) ?? sign)
      // TeX would join these into dashes and quotes, and drop the spaces.
      .replace(/([-,])(?=\1)/g, '$1{}')
      .replace(/(?<=^| ) /g, '~')
  );
}

/** The lines of a preamble that can set the escaped `body`. */
export function fontsFor(body: string): string {
  const symbols = /\\(?:checkmark|therefore|circlearrowleft)/.test(body) ? '\\usepackage{amssymb}\n' : '';
  const lacking = [...new Set(body.match(BEYOND_PDFLATEX))];
  if (lacking.length === 0) return `${symbols}\\usepackage[T1]{fontenc}`;
  const standIns = lacking.map((sign) => {
    const code = (sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `  \\DeclareUnicodeCharacter{${code}}{{\\tiny[U+${code}]}}\n`;
  });
  return `% Compile with lualatex or xelatex, and name a font that has every character of the labels.
% pdflatex prints the code of a character that it lacks.
${symbols}\\usepackage{iftex}
\\ifPDFTeX
  \\usepackage[T1]{fontenc}
${standIns.join('')}\\else
  \\usepackage{fontspec}
  % \\setmainfont{Noto Sans CJK SC}
  \\tracinglostchars=2
\\fi`;
}
