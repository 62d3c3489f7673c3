'use strict';
// Draws Java source and generated code. Text from a report only ever becomes text nodes.

const LOOP_LINES = 24;
const FOLD_ABOVE = 5;
const KEYWORDS =
  'boolean break byte case catch char class continue default do double else enum extends false ' +
  'final finally float for if implements import instanceof int interface long new null package ' +
  'private protected public record return short static super switch this throw throws true try ' +
  'var void while yield';
const TOKENS = new RegExp(
  String.raw`(\/\/.*|\/\*[^]*?\*\/)|("""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+')|` +
    String.raw`(?<![\w$])(?:${KEYWORDS.replaceAll(' ', '|')})(?![\w$])`,
  'g');

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function button(className, onClick, ...children) {
  const node = element('button', className, ...children);
  node.type = 'button';
  node.addEventListener('click', onClick);
  return node;
}

const counted = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Cuts code into pieces that have one colour each. */
function pieces(code) {
  const all = [];
  let at = 0;
  for (const match of code.matchAll(TOKENS)) {
    all.push({text: code.slice(at, match.index)});
    all.push({text: match[0], colour: match[1] ? 'comment' : match[2] ? 'literal' : 'keyword'});
    at = match.index + match[0].length;
  }
  all.push({text: code.slice(at)});
  return all;
}

/** Lets a long line break between names. A browser would also break at a hyphen, as in an arrow. */
function breakable(text) {
  return text.split(/(?<=[\w$]\(|\/)(?=[\w$])|(?=\.(?!java\b)[a-zA-Z_$])|(?<= )(?=\S*-)/).flatMap((part, index) => {
    const [, word, rest] = part.match(/^(\S*-\S*)?([^]*)$/);
    return [...(index > 0 ? [element('wbr', '')] : []), ...(word ? [element('span', 'whole', word)] : []), rest];
  });
}

const coloured = (text, colour) => element('span', colour, ...breakable(text));

/** The pieces of each line of a file, with their offsets. */
function linesOf(file) {
  if (!file.lines) {
    file.lines = [[]];
    let start = 0;
    for (const {text, colour} of pieces(file.text.replace(/\n$/, ''))) {
      text.split('\n').forEach((part, index) => {
        if (index > 0) {
          file.lines.push([]);
          start++;
        }
        file.lines.at(-1).push({text: part, colour, start});
        start += part.length;
      });
    }
  }
  return file.lines;
}

/** Makes a line that is too long wrap to the right of its own indentation. */
function hanging(code) {
  const indentation = code.textContent.match(/^\s*/)[0].replaceAll('\t', '    ').length;
  code.style.setProperty('--hang', `${Math.min(indentation, 32) + 4}ch`);
  return code;
}

function sourceLine(parts, number, marked) {
  const code = element('span', 'code');
  for (const {text, colour, start} of parts) {
    const from = Math.max(0, marked.start - start);
    const to = Math.max(0, marked.end - start);
    if (from < text.length && from < to) {
      const mark = element('mark', '', coloured(text.slice(from, to), colour));
      code.append(coloured(text.slice(0, from), colour), mark, coloured(text.slice(to), colour));
    } else {
      code.append(coloured(text, colour));
    }
  }
  const line = element('div', 'line', hanging(code));
  line.dataset.number = number;
  return line;
}

function source(file, first, last, marked = {}) {
  const block = element('div', 'source');
  linesOf(file)
    .slice(first - 1, last)
    .forEach((parts, index) => block.append(sourceLine(parts, first + index, marked)));
  return block;
}

/** Hides some lines behind a button, unless they are so few that nothing is gained. */
function folded(lines, label) {
  if (lines.length <= FOLD_ABOVE) return lines;
  const hide = hidden => lines.forEach(line => (line.hidden = hidden));
  const unfold = () => {
    hide(false);
    fold.remove();
  };
  const fold = button('fold', unfold, `Show ${lines.length} ${label}`);
  hide(true);
  return [fold, ...lines];
}

function listing(text) {
  return linesOf({text}).map(parts =>
    hanging(element('span', 'code', ...parts.map(({text, colour}) => coloured(text, colour)), '\n')));
}

/** Generated code, open from the given line on. */
function excerpt(lines, start) {
  const end = start + LOOP_LINES;
  const before = folded(lines.slice(0, start), 'lines before the loop');
  const code = element('pre', '', ...before, ...lines.slice(start, end));
  folded(lines.slice(end), 'more lines').forEach(node => code.append(node));
  return code;
}

const fullCode = ({loop, file}) => loop.map(part => file.parts[part]).join('\n\n');

/** The short view with a switch to the full code. An older report has only the latter. */
function loopView(pipeline) {
  const {shortLoop, cases} = pipeline;
  if (shortLoop === undefined) {
    const lines = listing(fullCode(pipeline));
    return excerpt(lines, Math.max(0, lines.findIndex(line => /^\s*(\w+: )?while \(/.test(line.textContent))));
  }
  const view = element('div', 'loop');
  const show = isFull => {
    const toggle = button('switch', () => show(!isFull), isFull ? 'Show the short view' : 'Show the full code');
    if (isFull) {
      const code = element('pre', '');
      listing(fullCode(pipeline)).forEach(line => code.append(line));
      view.replaceChildren(element('p', '', toggle), code);
    } else {
      view.replaceChildren(excerpt(listing(shortLoop), 0), element('p', 'note', cases ? `${cases} ` : '', toggle));
    }
  };
  show(false);
  return view;
}
