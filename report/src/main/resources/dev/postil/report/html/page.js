'use strict';
// Draws the findings and the map from the page's data. Only what is open is drawn, so size costs little.
// All that comes from the application goes in as text, never as markup.

const data = JSON.parse(document.getElementById('data').textContent);
const VERDICTS = ['dead', 'unknown', 'in-effect', 'informational'];
const CHANGED = 'changed';
const byId = id => document.getElementById(id);
const label = verdict => verdict.replace('-', ' ');
const numbers = new Intl.NumberFormat('en');
const count = (n, noun) => `${numbers.format(n)} ${noun}${n === 1 ? '' : 's'}`;

/** The rows of a table as objects. A cell is the number of a text, so that each text is stored once. */
function rowsOf({columns, cells}) {
  const rows = [];
  for (let at = 0; at < cells.length; ) {
    const row = {};
    for (const column of columns) row[column] = data.texts[cells[at++]];
    rows.push(row);
  }
  return rows;
}

const findings = rowsOf(data.findings);
const uses = rowsOf(data.uses);
const rulePages = new Map([...document.querySelectorAll('template')].map(page => [page.dataset.rule, page]));

function el(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter(Boolean));
  return element;
}

function button(className, action, ...children) {
  return Object.assign(el('button', className, ...children), {type: 'button', onclick: action});
}

function link(id, ...children) {
  return Object.assign(el('a', '', ...children), {href: '#' + id});
}

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (groups.has(key)) groups.get(key).push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** Draws `size` items, and a button for more. The item at `wanted` is drawn however far down it is. */
function paged(parent, items, size, draw, wanted = -1) {
  const add = (from, to, ahead) => {
    const drawn = items.slice(from, to).map((item, i) => draw(item, items[from + i - 1]));
    ahead.before(...drawn);
    return drawn;
  };
  const range = (from, to, first) => {
    let next = Math.min(to, from + first);
    const more = button('more', () => {
      const [top] = add(next, next = Math.min(to, next + 200), more);
      top.tabIndex = -1;
      top.focus({preventScroll: true});
      update();
    });
    const update = () => {
      if (next === to) more.remove();
      more.textContent = to - next > 200
        ? `Show 200 more of ${numbers.format(to - next)}`
        : `Show ${to - next} more`;
    };
    parent.append(more);
    add(from, next, more);
    update();
  };
  if (wanted < size) {
    range(0, items.length, items.length === size + 1 ? size + 1 : size);
  } else {
    range(0, wanted, size);
    range(wanted, items.length, 1);
  }
}

/** A disclosure whose content is drawn when it is first opened. */
function disclosure(className, summary, open, fill) {
  const details = el('details', className, el('summary', '', ...summary));
  if (open) {
    details.open = true;
    fill(details);
  } else {
    details.addEventListener('toggle', () => fill(details), {once: true});
  }
  return details;
}

// Verdicts

const badge = verdict => el('span', 'badge ' + verdict, label(verdict));

function tally(rows, column = 'verdict') {
  const counts = new Map(VERDICTS.map(verdict => [verdict, 0]));
  for (const row of rows) counts.set(row[column], counts.get(row[column]) + 1);
  return [...counts];
}

function bar(counts) {
  const element = el('span', 'bar', ...counts.filter(([, n]) => n).map(([verdict, n]) => {
    const part = el('span', verdict);
    part.style.flex = `${n} 0 0`;
    return part;
  }));
  element.setAttribute('aria-hidden', 'true');
  return element;
}

function total(name, column) {
  const counts = tally(uses, column);
  const legend = counts.map(([verdict, n]) => {
    const text = [el('b', '', numbers.format(n)), ' ' + label(verdict)];
    return column === 'verdict' ? button(verdict, () => showOnly({verdict}), ...text) : el('span', verdict, ...text);
  });
  return el('div', 'total', bar(counts), el('div', 'legend', el('strong', '', name), ...legend));
}

// Findings

/** An upgrade counts annotations, of which a finding may have several. */
const weightOf = rows => rows.reduce((sum, finding) => sum + Number(finding.count), 0);

function sourceOf(finding) {
  const lines = finding.code.split('\n').map((text, i) => {
    const number = Number(finding.firstLine) + i;
    const line = el(number === Number(finding.line) ? 'mark' : 'span', '', text + '\n');
    line.dataset.line = number;
    return line;
  });
  return el('pre', 'source', ...lines);
}

function drawFinding(finding) {
  const name = el('code', '', el('span', 'faint', finding.package && finding.package + '.'), el('b', '', finding.element));
  const place = link(finding.id, finding.place || 'link');
  place.title = 'Link to this finding';
  const item = el('div', 'finding',
    el('p', '', name, el('span', 'place', modules.length > 1 && finding.module && finding.module + ' · ', place)),
    finding.detail && el('p', '', finding.detail),
    finding.before && el('p', 'change', badge(finding.before), ' → ', badge(finding.verdict),
      el('span', 'faint', ' Today: ' + finding.beforeBecause)),
    finding.code && sourceOf(finding));
  item.id = finding.id;
  return item;
}

function drawGroup(group, size, target) {
  const {rule, severity, cause} = group[0];
  const page = rulePages.get(rule);
  const card = el('article', 'card group ' + severity, el('div', '',
    el('div', 'heading', badge(severity), el('h4', '', page?.dataset.title || rule),
      page?.dataset.title && el('code', 'faint', rule), el('span', 'count', count(weightOf(group), data.upgrade ? 'annotation' : 'finding'))),
    el('p', '', cause.replace(page?.dataset.title ? page.dataset.title + '. ' : '', '')), // A policy's reason is its title.
    page?.content.firstChild && disclosure('about', ['About this rule'], false,
      about => about.append(el('div', '', page.content.cloneNode(true))))));
  paged(card, group, size, drawFinding, group.indexOf(target));
  return card;
}

function drawFindings(shown, filtered, target) {
  const parts = data.parts.map(part => {
    const rows = shown.filter(finding => finding.part === part.title);
    const fill = parent => {
      const groups = groupBy(rows, finding => finding.rule + finding.severity + finding.cause);
      if (part.lead) parent.append(el('p', 'lead', part.lead));
      paged(parent, groups, 30, group => drawGroup(group, rows.length > 12 ? 2 : 12, target),
        groups.findIndex(group => group.includes(target)));
      return parent;
    };
    if (!rows.length) return !filtered && part.ifEmpty && el('p', 'empty', part.ifEmpty);
    const heading = el('h3', '', part.title, el('span', 'faint', ` (${numbers.format(weightOf(rows))})`));
    return part.title
      ? disclosure('part', [heading], part.open || filtered || rows.includes(target), fill)
      : fill(el('div'));
  });
  byId('groups').replaceChildren(...parts.filter(Boolean));
  if (filtered && !shown.length) byId('groups').append(el('p', 'empty', 'No finding matches.'));
}

// The map

function drawUse(use, previous) {
  const row = el('div', 'use',
    el('span', '', badge(use.verdict)),
    el('code', '', el('b', '', use.annotation), ' ', el('span', 'faint', use.member)),
    el('span', '', use.because, ' ', use.finding ? link(use.finding, use.rule) : use.rule && el('code', 'faint', use.rule),
      isChanged(use) && el('p', 'faint', 'Today ', badge(use.before), ' ' + use.beforeBecause)));
  row.children[1].title = use.type;
  return previous?.class === use.class && previous.module === use.module
    ? row
    : el('div', '', el('p', 'class', use.class, modules.length > 1 && el('span', 'place', use.module)), row);
}

function branch(className, name, rows, open, fill) {
  const counts = tally(rows);
  const words = counts.filter(([, n]) => n).map(([verdict, n]) => el('span', verdict, `${numbers.format(n)} ${label(verdict)} `));
  return disclosure(className, [name, el('span', 'counts', ...words), bar(counts)], open, fill);
}

/** What has dead annotations comes first, and what has only informational ones last. */
function worstFirst(groups) {
  const weight = rows => {
    const [[, dead], , , [, informational]] = tally(rows);
    return dead * uses.length + rows.length - informational;
  };
  return groups.map(rows => [weight(rows), rows]).sort((a, b) => b[0] - a[0]).map(([, rows]) => rows);
}

function drawMap(shown, filtered) {
  const open = shown.length <= (filtered ? 150 : 30);
  const drawPackage = rows => branch('branch', el('code', '', rows[0].package || '(default package)'), rows, open,
    parent => paged(parent, rows, 100, drawUse));
  const drawFramework = rows => branch('branch card', el('b', '', rows[0].framework), rows, open, parent => {
    const packages = groupBy(rows, use => use.package).sort((a, b) => a[0].package < b[0].package ? -1 : 1);
    paged(parent, packages, 100, drawPackage);
  });
  byId('frameworks').replaceChildren(shown.length ? '' : el('p', 'empty', filtered ? 'No annotation matches.' : 'There are no annotations.'));
  paged(byId('frameworks'), worstFirst(groupBy(shown, use => use.framework)), 100, drawFramework);
}

function drawUnknown() {
  const types = groupBy(uses.filter(use => use.verdict === 'unknown'), use => use.type).sort((a, b) => b.length - a.length);
  const list = el('div', types.length ? 'card' : 'empty', !types.length && 'Nothing: every annotation has a verdict.');
  paged(list, types, 10, rows => {
    const [commonest] = groupBy(rows, use => use.because).sort((a, b) => b.length - a.length);
    return el('div', 'doubt', el('span', '', numbers.format(rows.length)),
      button('', () => showOnly({verdict: 'unknown', search: rows[0].type}), el('code', '', rows[0].annotation)),
      el('span', 'faint', commonest.length < rows.length && 'For example: ', commonest[0].because));
  });
  byId('unknown').append(list);
}

// Filters

const fields = byId('filters').elements;
const distinct = column => [...new Set([...findings, ...uses].map(row => row[column]))].filter(Boolean).sort();
const modules = distinct('module');
const isChanged = row => Boolean(row.before) && row.before !== row.verdict;

/** Each word must be somewhere in a row. A name may be typed as the command prints it. */
function matcher() {
  const words = fields.search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const [verdict, rule, module] = [fields.verdict.value, fields.rule.value, fields.module.value];
  const textOf = row => row.text ??= (row.id
    ? `${row.package}.${row.element} ${row.subjects} ${row.rule} ${row.cause} ${row.detail} ${row.place}`
    : `${row.package}.${row.class}#${row.member} ${row.annotation} ${row.type} ${row.framework} ${row.rule} ${row.because}`).toLowerCase();
  return row => (!verdict || (verdict === CHANGED ? isChanged(row) : row.verdict === verdict))
    && (!rule || row.rule === rule)
    && (!module || row.module === module)
    && words.every(word => textOf(row).includes(word));
}

function draw(target) {
  const filtered = [...fields].some(field => field.value.trim());
  const matches = matcher();
  const [shownFindings, shownUses] = [findings.filter(matches), uses.filter(matches)];
  drawFindings(shownFindings, filtered, target);
  drawMap(shownUses, filtered);
  byId('status').hidden = !filtered;
  byId('status').firstChild.textContent =
    `${count(shownFindings.length, 'finding')} and ${count(shownUses.length, 'annotation')} match.`;
}

function setFilters(values) {
  for (const field of fields) field.value = values[field.id] ?? '';
}

function showOnly(values) {
  setFilters(values);
  draw();
  byId('map').scrollIntoView();
  byId('map').focus({preventScroll: true});
}

/** Shows the finding that the address names, whatever hides it. */
function followLink() {
  document.querySelector('.target')?.classList.remove('target');
  const target = findings.find(finding => '#' + finding.id === location.hash);
  if (target) {
    if (!byId(target.id) || byId(target.id).closest('details:not([open])')) {
      setFilters({});
      draw(target);
    }
    const item = byId(target.id);
    item.classList.add('target');
    item.tabIndex = -1;
    item.scrollIntoView({block: 'center'});
    item.focus({preventScroll: true});
  }
}

const options = (select, values, text = value => value) =>
  values.forEach(value => select.add(new Option(text(value), value)));
options(fields.verdict, data.upgrade ? [CHANGED, ...VERDICTS] : VERDICTS, label);
options(fields.rule, distinct('rule'));
options(fields.module, modules);

let typing;
fields.search.addEventListener('input', () => {
  clearTimeout(typing);
  typing = setTimeout(draw, uses.length / 400);
});
[fields.verdict, fields.rule, fields.module].forEach(select => select.addEventListener('change', () => draw()));
byId('filters').addEventListener('submit', event => event.preventDefault());
byId('clear').addEventListener('click', () => {
  setFilters({});
  draw();
  fields.search.focus();
});
addEventListener('keydown', event => {
  if (event.key === '/' && !event.target.form && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    fields.search.focus();
  }
});
// A click on the link that the address already has changes no hash.
addEventListener('click', event => event.target.hash === location.hash && followLink());
addEventListener('hashchange', followLink);

byId('totals').append(...data.upgrade
  ? [total('Today', 'before'), total('With the new libraries', 'verdict')]
  : [total(count(uses.length, 'annotation'), 'verdict')]);
draw();
drawUnknown();
followLink();
