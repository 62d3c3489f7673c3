'use strict';
// Draws the pipelines that pass the filter, a batch at a time as the reader scrolls. Text from a
// report only ever becomes text nodes.

const BATCH = 40;
const LISTED_FILES = 500;
const CONTEXT_LINES = 2;
const LOOP_LINES = 16;
const FOLD_ABOVE = 5;
const STATUSES = ['fused', 'partial', 'kept'];
const KEYWORDS =
  'boolean break byte case catch char class continue default do double else enum extends false ' +
  'final finally float for if implements import instanceof int interface long new null package ' +
  'private protected public record return short static super switch this throw throws true try ' +
  'var void while yield';
const TOKENS = new RegExp(
  String.raw`(\/\/.*|\/\*[^]*?\*\/)|("""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+')|` +
    String.raw`(?<![\w$])(?:${KEYWORDS.replaceAll(' ', '|')})(?![\w$])`,
  'g');

const byId = id => document.getElementById(id);
const files = JSON.parse(byId('data').textContent);
const pipelines = files.flatMap(file => file.pipelines.map(pipeline => ({...pipeline, file})));

let chosenFile = null;
let chosenPipeline = null;
let shown = [];
let drawn = 0;
// The file being drawn: its element, and the last of its lines that is on the page.
let open = null;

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

// Java text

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

const coloured = (text, colour) => (colour ? element('span', colour, text) : text);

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

/** The generated code, open at its first loop. */
function loopText(loop) {
  const lines = linesOf({text: loop}).map(parts =>
    hanging(element('span', 'code', ...parts.map(({text, colour}) => coloured(text, colour)), '\n')));
  const start = Math.max(0, lines.findIndex(line => /^\s*(\w+: )?while \(/.test(line.textContent)));
  const end = start + LOOP_LINES;
  const before = folded(lines.slice(0, start), 'lines before the loop');
  const code = element('pre', '', ...before, ...lines.slice(start, end));
  folded(lines.slice(end), 'more lines').forEach(node => code.append(node));
  return code;
}

// The list

/** Adds the lines before the given one that are not on the page yet, folded. */
function foldUpTo(line) {
  const {file, section} = open;
  const first = open.lastLine + 1;
  if (file.text !== undefined && first < line) {
    const unfold = () => gap.replaceWith(source(file, first, line - 1));
    const gap = button('gap', unfold, `Show ${counted(line - first, 'line')}`);
    section.append(gap);
  }
}

function closeFile() {
  if (open && open.file.text !== undefined) foldUpTo(linesOf(open.file).length + 1);
  open = null;
}

function sourceAround(pipeline, next) {
  const {file, firstLine, lastLine} = pipeline;
  if (pipeline.start === undefined) {
    const note = `Line ${pipeline.line}. The source is not found, or has changed since the report.`;
    return element('div', 'source', element('p', 'note', note));
  }
  const limit = next?.file === file ? next.firstLine - 1 : Infinity;
  const unseen = firstLine - open.lastLine - 1;
  const first = firstLine - (unseen > FOLD_ABOVE ? CONTEXT_LINES : Math.max(0, unseen));
  const last = Math.max(lastLine, Math.min(lastLine + CONTEXT_LINES, limit));
  foldUpTo(first);
  open.lastLine = Math.max(open.lastLine, last);
  return source(file, first, last, pipeline);
}

function outcome(pipeline, previous) {
  const {status, reason, detail, loop} = pipeline;
  const badge = element('span', 'badge', reason ? `${status}: ${reason}` : status);
  const box = element('div', 'outcome', element('p', '', badge, element('code', '', pipeline.description)));
  const note = text => box.append(element('p', 'note', text));
  if (pipeline.rank !== undefined) {
    note(`Stream library here: ${pipeline.allocation} of allocation, ${pipeline.cpu} of CPU samples`);
  }
  if (detail) box.append(element('p', '', detail));
  if (loop && previous?.file === pipeline.file && previous.loop === loop) {
    note('It runs in the code above.');
  } else if (loop) {
    box.append(loopText(loop));
  } else if (status !== 'kept') {
    note('To see its loop, compile with a report folder: report=DIR/');
  }
  return box;
}

function drawBatch() {
  for (const end = Math.min(shown.length, drawn + BATCH); drawn < end; drawn++) {
    const pipeline = shown[drawn];
    if (open?.file !== pipeline.file) {
      closeFile();
      const section = element('section', 'file', element('h3', '', pipeline.file.name));
      open = {file: pipeline.file, section, lastLine: 0};
      byId('list').append(section);
    }
    const sides = [sourceAround(pipeline, shown[drawn + 1]), outcome(pipeline, shown[drawn - 1])];
    open.section.append(element('article', `pipeline ${pipeline.status}`, ...sides));
  }
  byId('more').hidden = drawn === shown.length;
  if (drawn === shown.length) closeFile();
}

// The filter

function passing() {
  const status = byId('status').value;
  const reason = byId('reason').value;
  const words = byId('search').value.trim().toLowerCase();
  return pipelines.filter(
    pipeline =>
      (!status || pipeline.status === status) &&
      (!reason || pipeline.reason === reason) &&
      `${pipeline.file.name}:${pipeline.line} ${pipeline.description}`.toLowerCase().includes(words));
}

function drawFileList(passed) {
  const tallies = new Map();
  for (const {file, status} of passed) {
    if (!tallies.has(file)) tallies.set(file, {fused: 0, partial: 0, kept: 0});
    tallies.get(file)[status]++;
  }
  const list = document.createDocumentFragment();
  const add = (file, name, tally) => {
    const present = STATUSES.filter(status => tally[status]);
    const counts = present.map(status => element('b', status, tally[status]));
    const item = button('', () => choose(file, null), element('span', '', name), ...counts);
    item.title = [file?.name ?? name, ...present.map(status => `${tally[status]} ${status}`)].join(', ');
    if (file === chosenFile) item.setAttribute('aria-current', 'true');
    list.append(item);
  };
  add(null, 'All files', {});
  [...tallies].slice(0, LISTED_FILES).forEach(([file, tally]) => add(file, file.shortName, tally));
  if (tallies.size > LISTED_FILES) {
    list.append(element('p', 'note', `And ${tallies.size - LISTED_FILES} more. Type a name to find one.`));
  }
  byId('files').replaceChildren(list);
}

function redraw() {
  const passed = passing();
  if (!passed.some(pipeline => pipeline.file === chosenFile)) chosenFile = null;
  shown = chosenPipeline ? [chosenPipeline] : passed.filter(({file}) => !chosenFile || file === chosenFile);
  drawn = 0;
  open = null;
  byId('count').value = `${shown.length} of ${counted(pipelines.length, 'pipeline')}`;
  byId('list').replaceChildren(shown.length ? '' : element('p', 'note', 'No pipeline matches.'));
  drawFileList(passed);
  drawBatch();
}

function choose(file, pipeline) {
  chosenFile = file;
  chosenPipeline = pipeline;
  redraw();
  const columns = document.querySelector('.columns');
  if (pipeline || columns.getBoundingClientRect().top < 0) columns.scrollIntoView();
}

function startOver(reason, pipeline) {
  byId('filter').reset();
  byId('reason').value = reason;
  choose(pipeline?.file ?? null, pipeline);
}

for (const control of ['status', 'reason', 'search']) {
  byId(control).addEventListener(control === 'search' ? 'input' : 'change', () => choose(chosenFile, null));
}
byId('filter').addEventListener('submit', event => event.preventDefault());
byId('clear').addEventListener('click', () => startOver('', null));
for (const bar of document.querySelectorAll('#reasons button')) {
  bar.addEventListener('click', () => startOver(bar.value, null));
}
document.querySelectorAll('.site td:first-child').forEach((cell, rank) => {
  const pipeline = pipelines.find(candidate => candidate.rank === rank);
  if (pipeline) cell.replaceChildren(button('', () => startOver('', pipeline), cell.textContent));
});
byId('more').addEventListener('click', drawBatch);
new IntersectionObserver(seen => seen.at(-1).isIntersecting && drawBatch(), {rootMargin: '800px'})
  .observe(byId('more'));
redraw();
