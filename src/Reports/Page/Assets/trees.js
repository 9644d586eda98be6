"use strict";

// One picture in a scrolling frame. Zooming resizes the picture, so scrolling, touch and the keyboard pan it as usual.
class Viewer {
  constructor(root) {
    this.root = root;
    this.frame = root.querySelector(".viewport");
    this.svg = this.frame.querySelector("svg");
    this.size = this.svg.viewBox.baseVal;
    this.figures = [...this.svg.querySelectorAll(".element")];
    const actions = {
      in: () => this.zoom(this.scale * 1.4),
      out: () => this.zoom(this.scale / 1.4),
      fit: () => this.zoom(this.scaleToFit(this.size)),
      full: () => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()),
    };
    for (const button of root.querySelectorAll("[data-action]")) {
      button.addEventListener("click", actions[button.dataset.action]);
    }
    this.frame.addEventListener("wheel", event => this.wheel(event), { passive: false });
    this.frame.addEventListener("pointerdown", event => this.drag(event));
    this.frame.addEventListener("click", event => this.follow(event));
    const widthFits = Math.min(1, (this.frame.clientWidth - 20) / this.size.width);
    this.resize(Math.max(this.scaleToFit(this.size), Math.min(0.8, Math.max(0.6, widthFits))));
    this.centre(this.figures.slice(0, 1));
  }

  scaleToFit({ width, height }) {
    return Math.min(1, (this.frame.clientWidth - 4) / width, (this.frame.clientHeight - 4) / height);
  }

  resize(scale) {
    this.scale = Math.min(4, Math.max(scale, Math.min(0.1, this.scaleToFit(this.size))));
    this.svg.style.width = `${this.size.width * this.scale}px`;
    this.svg.style.height = `${this.size.height * this.scale}px`;
  }

  // The point under the anchor stays where it is.
  zoom(scale, anchor = middle(this.frame.getBoundingClientRect())) {
    const before = this.svg.getBoundingClientRect();
    this.resize(scale);
    const after = this.svg.getBoundingClientRect();
    this.frame.scrollBy(
      after.left + ((anchor.x - before.left) * after.width) / before.width - anchor.x,
      after.top + ((anchor.y - before.top) * after.height) / before.height - anchor.y);
  }

  wheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.zoom(this.scale * Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 160), { x: event.clientX, y: event.clientY });
    }
  }

  drag(start) {
    if (start.pointerType !== "mouse" || start.button !== 0 || !this.svg.contains(start.target) || start.target.closest("a")) {
      return;
    }
    const { scrollLeft, scrollTop } = this.frame;
    const move = event => this.frame.scrollTo(scrollLeft + start.clientX - event.clientX, scrollTop + start.clientY - event.clientY);
    addEventListener("pointermove", move);
    addEventListener("pointerup", () => removeEventListener("pointermove", move), { once: true });
  }

  // A transfer leads to the element in full, and that to each of its transfers in turn.
  follow(event) {
    const figure = event.target.closest(".element");
    if (figure) {
      event.preventDefault();
      const same = this.figures.filter(other => other.dataset.element === figure.dataset.element);
      const transfers = same.filter(other => !other.id);
      const next = figure.id ? transfers[(transfers.indexOf(this.lastTransfer) + 1) % transfers.length] : same.find(other => other.id);
      if (next) {
        this.lastTransfer = figure.id ? next : figure;
        this.point(next);
      }
    }
  }

  point(figure) {
    document.querySelector(".current")?.classList.remove("current");
    figure.classList.add("current");
    this.reveal([figure]);
  }

  // Shows all of the figures if they are legible together, and otherwise the first.
  reveal(figures) {
    if (figures.length > 0) {
      const { width, height } = bounds(figures);
      const together = this.scaleToFit({ width: width / this.scale + 40, height: height / this.scale + 40 });
      const legible = together >= 0.55;
      this.resize(Math.min(Math.max(this.scale, 0.8), legible && figures.length > 1 ? together : Infinity));
      this.centre(legible ? figures : figures.slice(0, 1));
    }
  }

  centre(figures) {
    const [target, frame] = [middle(bounds(figures)), middle(this.frame.getBoundingClientRect())];
    this.frame.scrollBy(target.x - frame.x, target.y - frame.y);
  }

  // Gives the class to just those figures that pass the test, and returns the full ones among them.
  mark(className, test) {
    return this.figures.filter(figure => figure.classList.toggle(className, test(figure)) && figure.id);
  }
}

function middle({ left, top, width, height }) {
  return { x: left + width / 2, y: top + height / 2 };
}

function bounds(figures) {
  const boxes = figures.map(figure => figure.getBoundingClientRect());
  const extreme = (side, pick) => boxes.map(box => box[side]).reduce((a, b) => pick(a, b));
  const [left, top] = [extreme("left", Math.min), extreme("top", Math.min)];
  return { left, top, width: extreme("right", Math.max) - left, height: extreme("bottom", Math.max) - top };
}

function offerSearch(viewers, field, status) {
  let matches = [];
  let place = 0;
  const nameOf = figure => figure.querySelector("title").textContent.toLowerCase();
  const show = () => {
    status.textContent = matches.length > 0 ? `${place + 1} of ${matches.length}; Enter shows the next` : field.value ? "no such element" : "";
    matches[place]?.viewer.point(matches[place].figure);
  };
  field.addEventListener("input", () => {
    const query = field.value.trim().toLowerCase();
    document.querySelector(".current")?.classList.remove("current");
    matches = viewers.flatMap(viewer => {
      const found = viewer.mark("match", figure => query !== "" && nameOf(figure).includes(query));
      found.sort((a, b) => (nameOf(b) === query) - (nameOf(a) === query));
      viewer.reveal(found.slice(0, 1));
      return found.map(figure => ({ viewer, figure }));
    });
    place = 0;
    show();
  });
  field.addEventListener("keydown", event => {
    if (event.key === "Enter" && matches.length > 0) {
      place = (place + (event.shiftKey ? matches.length - 1 : 1)) % matches.length;
      show();
    }
  });
}

function offerRewrites(viewers, list) {
  list?.addEventListener("click", event => {
    const button = event.target.closest("button");
    if (button) {
      const previous = list.querySelector('[aria-pressed="true"]');
      previous?.setAttribute("aria-pressed", "false");
      button.setAttribute("aria-pressed", String(button !== previous));
      for (const viewer of viewers) {
        const touched = new Set(button === previous ? [] : button.dataset[viewer.root.id].split(" "));
        viewer.reveal(viewer.mark("highlight", figure => touched.has(figure.dataset.element)));
      }
    }
  });
}

const viewers = [...document.querySelectorAll(".viewer")].map(root => new Viewer(root));
offerSearch(viewers, document.getElementById("search"), document.getElementById("found"));
offerRewrites(viewers, document.getElementById("rewrites"));
