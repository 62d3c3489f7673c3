// Draws the pipelines that pass the filter, a batch at a time as the reader scrolls. It follows
// code.js in one script.

const BATCH = 40;
const LISTED_FILES = 500;
const CONTEXT_LINES = 2;
const STATUSES = ['fused', 'partial', 'kept'];

const byId = id => document.getElementById(id);
const files = JSON.parse(byId('data').textContent);
const pipelines = files.flatMap(file => file.pipelines.map(pipeline => ({...pipeline, file})));

let chosenFile = null;
let chosenPipeline = null;
let shown = [];
let drawn = 0;
// The file being drawn: its element, and the last of its lines that is on the page.
let open = null;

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
  const box = element('div', 'outcome', element('p', '', badge, element('code', '', ...breakable(pipeline.description))));
  const note = text => box.append(element('p', 'note', text));
  if (pipeline.rank !== undefined) {
    note(`Stream library here: ${pipeline.allocation} of allocation, ${pipeline.cpu} of CPU samples`);
  }
  if (detail) box.append(element('p', '', detail));
  if (loop && previous?.file === pipeline.file && `${previous.loop}` === `${loop}`) {
    note('It runs in the code above.');
  } else if (loop) {
    box.append(loopView(pipeline));
  } else if (status !== 'kept') {
    note('To see its loop, compile with a report folder: report=DIR/');
  }
  return box;
}

function drawBatch() {
  for (const end = Math.min(shown.length, drawn + BATCH); drawn < end; drawn++) {
    const pipeline = shown[drawn];
    if (open?.file !== pipeline.file || isByCost()) {
      closeFile();
      const section = element('section', 'file', element('h3', '', ...breakable(pipeline.file.name)));
      open = {file: pipeline.file, section, lastLine: 0};
      byId('list').append(section);
    }
    const sides = [sourceAround(pipeline, isByCost() ? null : shown[drawn + 1]), outcome(pipeline, shown[drawn - 1])];
    open.section.append(element('article', `pipeline ${pipeline.status}`, ...sides));
  }
  byId('more').hidden = drawn === shown.length;
  if (drawn === shown.length) closeFile();
}

// The filter

const isByCost = () => byId('order').value === 'cost';

function passing() {
  const set = byId('set').value;
  const status = byId('status').value;
  const reason = byId('reason').value;
  const words = byId('search').value.trim().toLowerCase();
  const passed = pipelines.filter(
    pipeline =>
      (!set || pipeline.file.set === set) &&
      (!status || pipeline.status === status) &&
      (!reason || pipeline.reason === reason) &&
      `${pipeline.file.name}:${pipeline.line} ${pipeline.description}`.toLowerCase().includes(words));
  const rank = pipeline => pipeline.rank ?? Number.MAX_SAFE_INTEGER;
  return isByCost() ? passed.sort((one, other) => rank(one) - rank(other)) : passed;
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

for (const control of ['status', 'reason', 'set', 'order', 'search']) {
  byId(control).addEventListener(control === 'search' ? 'input' : 'change', () => choose(chosenFile, null));
}
byId('filter').addEventListener('submit', event => event.preventDefault());
byId('clear').addEventListener('click', () => startOver('', null));
for (const bar of document.querySelectorAll('#reasons button')) {
  bar.addEventListener('click', () => startOver(bar.value, null));
}
document.querySelectorAll('.site td:first-child').forEach((cell, rank) => {
  const pipeline = pipelines.find(candidate => candidate.rank === rank);
  const [, name, line] = cell.textContent.match(/^([^]*?)(:\d+)?$/);
  const place = [element('span', '', name), line ?? ''];
  cell.title = cell.textContent;
  cell.replaceChildren(pipeline ? button('', () => startOver('', pipeline), ...place) : element('div', '', ...place));
});
byId('more').addEventListener('click', drawBatch);
new IntersectionObserver(seen => seen.at(-1).isIntersecting && drawBatch(), {rootMargin: '800px'})
  .observe(byId('more'));
redraw();
