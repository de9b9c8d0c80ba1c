// Runs in the browser, before it prints. It supplies what style sheets for paper expect and browsers lack.
// Whatever calcdoc draws itself is a marker here: a rectangle of a certain transparency, whose colour is its number.
"use strict";

function pageWith(settings) {
  const { zoom, bleed, alpha, area, firstRunning, mostRunning } = settings;
  const marker = (number) => `rgba(${number >> 16}, ${(number >> 8) & 255}, ${number & 255}, ${alpha})`;
  const RUNNING = "calcdoc-running:";
  const LEVELS = [1, 2, 3, 4, 5, 6].map((level) => `h${level} { --bookmark-level: ${level} }`).join("");
  const DEFAULTS = `
    @property --running { syntax: "*"; inherits: false }
    @property --bookmark-level { syntax: "*"; inherits: false }
    @layer defaults {
      @page { size: A4; margin: 75px }
      html { font-synthesis: none; font-variant-emoji: text; text-rendering: geometricPrecision }
      ${LEVELS}
    }`;
  // A browser rounds to whole pixels, which are too coarse for rules and baselines. So it prints a larger page smaller.
  // It also cuts off what reaches into the margins, such as an addendum's bars. So those are narrower by the bleed.
  const BODY = `
    html { margin: 0 ${bleed * zoom}pt !important }
    body { zoom: ${zoom} !important }
    html::before { content: ""; position: fixed; top: 0; left: 0; width: 9px; height: 9px; background: ${marker(area)} }`;
  const BARE = ["margin", "padding", "border", "background"].map((name) => `${name}: initial !important`).join(";");
  const FRAMES = `html { margin: 0 !important } body { zoom: ${zoom} !important; ${BARE} }`;
  const EMPTY = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>";
  let running, boxes, own;

  function element(name, style = "") {
    const made = document.createElement(name);
    made.style.cssText = style;
    return made;
  }

  function sheet(text) {
    return Object.assign(element("style"), { textContent: text });
  }

  // A browser drops the properties that it does not know, and keeps custom ones.
  function translated(css) {
    return css
      .replace(/position\s*:\s*running\(\s*([\w-]+)\s*\)/g, "--running: $1")
      .replace(/content\s*:\s*element\(\s*([\w-]+)[^)]*\)/g, `content: "${RUNNING}$1"`)
      .replace(/(?<![\w-])bookmark-level(?=\s*:)/g, "--bookmark-level");
  }

  function* rulesIn(parent) {
    for (const rule of [...(parent.cssRules ?? [])]) {
      yield rule;
      yield* rulesIn(rule);
    }
  }

  const allRules = () => [...document.styleSheets].flatMap((one) => [...rulesIn(one)]);

  function addresses() {
    const found = [];
    for (const one of document.querySelectorAll("img, embed, object, image, link[rel~=stylesheet i]")) {
      found.push(...["src", "data", "href", "xlink:href"].map((name) => one.getAttribute(name)));
    }
    const styled = [...document.querySelectorAll("[style]"), ...allRules()];
    for (const one of styled) {
      found.push(one.href && one instanceof CSSImportRule ? one.href : "");
      found.push(...[...(one.style?.cssText ?? "").matchAll(/url\("((?:[^"\\]|\\.)*)"\)/g)].map((match) => match[1]));
    }
    return found.filter((address) => address && !/^\s*(data:|#)/i.test(address));
  }

  function markPictures(pictures) {
    for (const image of document.images) {
      const address = image.getAttribute("src");
      if (!Object.hasOwn(pictures, address)) continue;
      const [number, width, height] = pictures[address];
      for (const [name, value] of Object.entries({ src: EMPTY, width, height })) image.setAttribute(name, value);
      image.dataset.marker = number;
      // With `content-box` instead, the browser now and then leaves out a thin marker.
      for (const name of ["padding", "border"]) image.style.setProperty(name, "0", "important");
      image.style.setProperty("background", marker(number), "important");
    }
  }

  // Each margin box that shows a running element becomes a marker, and is filled by `frames`.
  function markMargins() {
    const rules = allRules().filter((rule) => rule instanceof CSSPageRule);
    const aligned = {};
    boxes = [];
    for (const page of rules) {
      for (const side of ["margin-left", "margin-right"]) {
        const margin = page.style.getPropertyValue(side).replace(/^0$/, "0px");
        if (margin) page.style.setProperty(side, `calc(${margin} - ${bleed}pt)`, page.style.getPropertyPriority(side));
      }
      for (const { name, style } of page.cssRules ?? []) {
        const side = /^(?:top|bottom)-(left|right)$/.exec(name)?.[1];
        if (side && style.content) {
          const margin = style.getPropertyValue(`margin-${side}`) || "0px";
          style.setProperty(`margin-${side}`, `calc(${margin} + ${bleed}pt)`);
        }
        if (style.verticalAlign && !page.selectorText) aligned[name] = style.verticalAlign;
        if (style.content.startsWith(`"${RUNNING}`) && boxes.length < mostRunning) {
          const shows = style.content.slice(RUNNING.length + 1, -1);
          style.background = `${marker(firstRunning + boxes.length)} content-box`;
          style.content = '""';
          boxes.push({ shows, align: () => (page.selectorText && style.verticalAlign) || aligned[name] });
        } else if (style.content && !style.backgroundColor) {
          style.backgroundColor = "transparent";
        }
      }
    }
  }

  // Takes the running elements out of the flow, and returns the bookmarks as level, label and id.
  function sortElements() {
    const bookmarks = [], leaving = [];
    for (const one of document.body.querySelectorAll("*")) {
      const style = getComputedStyle(one);
      const name = style.getPropertyValue("--running"), level = Number(style.getPropertyValue("--bookmark-level"));
      if (name) leaving.push([name, one]);
      else if (level) bookmarks.push([level, one.textContent.replace(/[ \t\r\n]+/g, " ").trim(), one]);
    }
    running = new Map();
    for (const [name, one] of leaving) {
      if (!running.has(name)) running.set(name, one.cloneNode(true));
    }
    // It stays where it is, so that selectors count it among its siblings.
    for (const [, one] of leaving) one.style.setProperty("display", "none", "important");
    return bookmarks.map(([level, label, one], index) => [level, label, (one.id ||= `calcdoc-bookmark-${index}`)]);
  }

  // The PDF tells the place of each id that a link leads to. The probes tell in which coordinates.
  function linkPlaces(probes) {
    const holder = element("div", "display: contents !important");
    for (const [id, left] of Object.entries(probes)) {
      holder.append(Object.assign(element("div", `position: absolute; top: 0; left: ${left * zoom}pt`), { id }));
    }
    document.documentElement.append(holder);
    for (const { id } of document.querySelectorAll("[id]:not([id=''])")) {
      holder.append(Object.assign(element("a", "display: none !important"), { href: `#${encodeURIComponent(id)}` }));
    }
  }

  function picturesIn(parent) {
    const visible = (image) => image.checkVisibility({ visibilityProperty: true });
    return [...parent.querySelectorAll("img[data-marker]")].filter(visible).map((image) => Number(image.dataset.marker));
  }

  async function unreadImages() {
    const images = [...document.images].filter((image) => image.getAttribute("src"));
    const loaded = (image) => new Promise((done) => (image.complete ? done() : (image.onload = image.onerror = done)));
    await Promise.all(images.map(loaded));
    return images.filter((image) => !image.dataset.marker && !image.naturalWidth).map((image) => image.src);
  }

  return {
    async addFont(family, data, descriptors) {
      const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
      document.fonts.add(await new FontFace(family, bytes, descriptors).load());
    },

    // Shows a part without its heads and feet.
    async body(html, style, pictures, probes) {
      const parsed = new DOMParser().parseFromString(html, "text/html");
      for (const one of parsed.querySelectorAll("script, meta, base, iframe, frame, link:not([rel~=stylesheet i])")) {
        one.remove();
      }
      for (const one of parsed.querySelectorAll("style")) one.textContent = translated(one.textContent);
      // As with WeasyPrint, a template's own style outranks the style sheets.
      parsed.head.prepend(sheet(DEFAULTS), sheet(`@layer sheets {\n${translated(style)}\n}`));
      parsed.head.append((own = sheet(BODY)));
      document.documentElement.replaceWith(parsed.documentElement);
      markPictures(pictures);
      const refused = addresses();
      if (refused.length) return { refused };
      markMargins();
      const bookmarks = sortElements();
      linkPlaces(probes);
      const unread = await unreadImages();
      return { refused, unread, bookmarks, shown: picturesIn(document.body) };
    },

    // Shows a page for each margin box that was printed, with its running element at its place. Returns their pictures.
    async frames(printed, pages, paper) {
      document.head.append(...document.body.querySelectorAll("style"));
      for (const rule of allRules().filter((one) => one instanceof CSSPageRule)) {
        const parent = rule.parentRule ?? rule.parentStyleSheet;
        parent.deleteRule([...parent.cssRules].indexOf(rule));
      }
      own.textContent = `${FRAMES} @page { size: ${paper[0]}pt ${paper[1]}pt; margin: 0 }`;
      document.body.replaceChildren();
      for (const [number, page, left, top, width, height] of printed) {
        const { shows, align } = boxes[number - firstRunning];
        const leaf = element("div", "position: relative; height: 1pt");
        if (document.body.firstChild) leaf.style.breakBefore = "page";
        const box = element("div", `position: absolute; left: ${left}pt; top: ${top}pt; width: ${width}pt;
          height: ${height}pt; display: flex; flex-direction: column; counter-reset: page ${page} pages ${pages};
          justify-content: ${{ top: "start", bottom: "end" }[align()] ?? "center"}; contain: size layout`);
        const content = element("div", "flex: none");
        if (running.has(shows)) content.append(running.get(shows).cloneNode(true));
        box.append(content);
        leaf.append(box);
        document.body.append(leaf);
      }
      await unreadImages();
      return [...document.body.children].map(picturesIn);
    },
  };
}
