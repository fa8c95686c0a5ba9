// The map, the search and the sheets. Every figure and sentence comes ready from the engine: nothing is rounded here.
(async () => {
  "use strict";
  const byId = (id) => document.getElementById(id);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const [packedTown, ...packedSheets] = byId("data").textContent.split("\n");

  async function unpack(text) {
    const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }

  const town = await unpack(packedTown);

  // Shapes are in metres, east and north of the town's corner. At zoom 0 a pixel is a metre.
  function shape(steps) {
    const made = { rings: [], west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
    for (const ring of steps) {
      const points = [];
      for (let at = 0, x = 0, y = 0; at < ring.length; at += 2) {
        x += ring[at] / town.perMetre;
        y += ring[at + 1] / town.perMetre;
        points.push([y, x]);
        made.west = Math.min(made.west, x);
        made.east = Math.max(made.east, x);
        made.south = Math.min(made.south, y);
        made.north = Math.max(made.north, y);
      }
      made.rings.push(points);
    }
    return made;
  }

  const boundsOf = (each) => L.latLngBounds([each.south, each.west], [each.north, each.east]);
  const overlap = (a, b) => a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;
  const buildings = town.outlines.map(shape);
  const streets = town.streets.flatMap(([name, weight, lines]) => lines.map((line) => ({ name, weight, ...shape([line]) })));
  const whole = buildings.reduce((bounds, each) => bounds.extend(boundsOf(each)), L.latLngBounds([]));
  let theme = town.themes[0];

  function holds(building, { lat: y, lng: x }) {
    let isInside = false;
    for (const ring of building.rings) {
      for (let at = 1; at < ring.length; at++) {
        const [[y0, x0], [y1, x1]] = [ring[at - 1], ring[at]];
        if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) isInside = !isInside;
      }
    }
    return isInside;
  }

  // Names are placed once for each zoom, so that they neither overprint nor break at the edges of tiles.
  const placedNames = new Map();
  function streetNames(scale, pen) {
    if (placedNames.has(scale)) return placedNames.get(scale);
    const names = [], taken = new Set(), cell = 14 / scale;
    for (const street of streets.filter((each) => each.name && each.weight >= (scale < 0.7 ? 2 : 1)).reverse()) {
      const line = street.rings[0], length = (pen.measureText(street.name).width + 12) / scale;
      for (let from = 0, to = 1; to < line.length; to++) {
        const [y, x] = line[from], dy = line[to][0] - y, dx = line[to][1] - x, reach = Math.hypot(dx, dy);
        const bends = ([py, px]) => Math.abs(dx * (py - y) - dy * (px - x)) > (reach * 3) / scale;
        if (line.slice(from + 1, to).some(bends)) from = to - 1, to--;
        else if (reach >= length) {
          const count = Math.ceil((reach * scale) / 500);
          for (let place = 0.5; place < count; place++) {
            const mx = x + (dx * place) / count, my = y + (dy * place) / count, cells = [];
            const region = `${street.name} ${Math.floor((mx * scale) / 350)} ${Math.floor((my * scale) / 350)}`;
            for (let along = -length / 2; along <= length / 2; along += cell / 2) {
              cells.push([Math.floor((mx + (dx * along) / reach) / cell), Math.floor((my + (dy * along) / reach) / cell)]);
            }
            if (taken.has(region) || cells.some((each) => taken.has(String(each)))) continue;
            taken.add(region);
            for (const [cx, cy] of cells) for (const u of [-1, 0, 1]) for (const v of [-1, 0, 1]) taken.add(`${cx + u},${cy + v}`);
            const box = { west: mx - length, east: mx + length, south: my - length, north: my + length };
            names.push({ text: street.name, x: mx, y: my, turn: -Math.atan(dy / dx), ...box });
          }
          from = to;
        }
      }
    }
    return placedNames.set(scale, names).get(scale);
  }

  // One Leaflet layer for each building would be too slow on a phone, so the town is painted in tiles.
  const Painted = L.GridLayer.extend({
    createTile({ x, y, z }) {
      const size = this.getTileSize().x, scale = 2 ** z, sharpness = Math.min(window.devicePixelRatio || 1, 2);
      const canvas = element("canvas", { width: size * sharpness, height: size * sharpness });
      const pen = canvas.getContext("2d"), west = (x * size) / scale, north = (-y * size) / scale, side = size / scale;
      const view = { west: west - 10, east: west + side + 10, south: north - side - 10, north: north + 10 };
      const trace = (each) => {
        pen.beginPath();
        for (const ring of each.rings) {
          ring.forEach(([py, px], at) => pen[at ? "lineTo" : "moveTo"]((px - west) * scale, (north - py) * scale));
        }
      };
      pen.scale(sharpness, sharpness);
      pen.lineJoin = pen.lineCap = "round";
      for (const [colour, casing] of [["#d3d6d1", 1.2], ["#ffffff", 0]]) {
        pen.strokeStyle = colour;
        for (const street of streets) {
          if (!overlap(street, view) || (!street.weight && (casing || scale < 0.5))) continue;
          pen.lineWidth = Math.max([1.5, 6, 10][street.weight] * scale, street.weight) + casing;
          trace(street);
          pen.stroke();
        }
      }
      pen.strokeStyle = "#4a4a4a";
      pen.lineWidth = Math.min(0.6 * scale, 0.8);
      buildings.forEach((building, place) => {
        if (!overlap(building, view)) return;
        pen.fillStyle = theme.keys[theme.classes[place]][1];
        const width = (building.east - building.west) * scale, height = (building.north - building.south) * scale;
        // A few pixels show no shape, and a box is many times quicker to paint.
        if (width < 4 && height < 4) return pen.fillRect((building.west - west) * scale, (north - building.north) * scale, width, height);
        trace(building);
        pen.fill("evenodd");
        if (scale > 0.3) pen.stroke();
      });
      Object.assign(pen, { font: "12px sans-serif", textAlign: "center", textBaseline: "middle" });
      Object.assign(pen, { fillStyle: "#39434d", strokeStyle: "#ffffff", lineWidth: 3 });
      for (const name of streetNames(scale, pen).filter((each) => overlap(each, view))) {
        pen.save();
        pen.translate((name.x - west) * scale, (north - name.y) * scale);
        pen.rotate(name.turn);
        pen.strokeText(name.text, 0, 0);
        pen.fillText(name.text, 0, 0);
        pen.restore();
      }
      return canvas;
    },
  });

  byId("unready").remove();
  const map = L.map("map", { crs: L.CRS.Simple, minZoom: -9, maxZoom: 4, zoomSnap: 0.25, fadeAnimation: false });
  // On a phone the legend spans the top of the map.
  const clear = { paddingTopLeft: [0, innerWidth < 800 ? 75 : 0], animate: false };
  map.fitBounds(whole, clear).setMinZoom(Math.floor(map.getZoom()) - 1).setMaxBounds(whole.pad(1));
  const painted = new Painted({ tileSize: 512, minZoom: -10, maxZoom: 4 }).addTo(map);
  map.attributionControl.setPrefix("Leaflet").addAttribution(byId("credits").innerHTML);
  L.control.scale({ imperial: false }).addTo(map);

  const legend = element("div", { className: "legend" }), chooser = element("select");
  chooser.append(...town.themes.map((each, place) => new Option(each.title, place)));
  function showLegend() {
    const used = new Set(theme.classes);
    const keys = theme.keys.filter((_, place) => used.has(place)).map(([label, colour]) => {
      const key = element("span", { textContent: label });
      key.prepend(element("i", { style: `background: ${colour}` }));
      return key;
    });
    legend.querySelectorAll("span").forEach((key) => key.remove());
    legend.append(...keys);
  }
  chooser.onchange = () => {
    theme = town.themes[chooser.value];
    showLegend();
    painted.redraw();
  };
  legend.append(chooser);
  showLegend();
  L.DomEvent.disableClickPropagation(legend);
  Object.assign(L.control({ position: "topright" }), { onAdd: () => legend }).addTo(map);

  // While a list is open, the map shows its numbers.
  function numbered(rank, bounds) {
    const icon = L.divIcon({ className: "rank", html: String(rank), iconSize: [24, 24] });
    return L.marker(bounds.getCenter(), { icon, interactive: false, zIndexOffset: -1000 * rank });
  }
  const placeOf = new Map(town.ids.map((id, place) => [id, place]));
  const idIn = (hash) => decodeURIComponent(hash.slice(hash.indexOf("=") + 1));
  const areas = new Map(town.areas.map((each) => [each.id, { rank: each.rank, ...shape(each.rings) }]));
  const lists = {
    communities: [...areas.values()].flatMap((each) => [
      L.polygon(each.rings, { color: "#0b4f7c", weight: 2, fillOpacity: 0.12, interactive: false }),
      numbered(each.rank, boundsOf(each)),
    ]),
    public_roofs: [...document.querySelectorAll("#public_roofs a")].slice(0, 25).flatMap((link, place) => {
      const building = buildings[placeOf.get(idIn(link.hash))];
      return building ? [numbered(place + 1, boundsOf(building))] : [];
    }),
  };
  for (const [id, layers] of Object.entries(lists)) {
    const group = L.layerGroup(layers);
    byId(id)?.addEventListener("toggle", () => (byId(id).open ? group.addTo(map) : group.remove()));
  }

  // The address names what is open, so that Back works and a building can be linked to.
  const outline = L.polygon([], { color: "#0050e6", weight: 4, fill: false, interactive: false }).addTo(map);
  const linkTo = (place) => `#building=${encodeURIComponent(town.ids[place])}`;
  const zoomTo = (each) => map.fitBounds(boundsOf(each).pad(0.6), { ...clear, maxZoom: 2 });
  let opened, clicked;
  async function follow() {
    const hash = location.hash, place = hash.startsWith("#building=") ? placeOf.get(idIn(hash)) : undefined;
    if (place !== undefined) {
      const sheets = await unpack(packedSheets[Math.floor(place / town.batch)]);
      if (hash !== location.hash) return;
      // The engine has escaped every text in it.
      byId("sheet").innerHTML = sheets[place % town.batch];
    }
    opened = buildings[place];
    const shown = opened || (hash.startsWith("#area=") && areas.get(idIn(hash)));
    byId("town").hidden = Boolean(opened);
    byId("building").hidden = !opened;
    byId("matches").replaceChildren();
    outline.setLatLngs(shown ? shown.rings : []);
    if (shown && (shown !== clicked || map.getZoom() < 0)) zoomTo(shown);
    if (shown) byId("map").scrollIntoView();
    if (opened) {
      document.querySelector("main").scrollTop = 0;
      byId("building").focus({ preventScroll: true });
    }
    clicked = undefined;
  }
  map.on("click", ({ latlng }) => {
    const spot = { west: latlng.lng, east: latlng.lng, south: latlng.lat, north: latlng.lat };
    const place = buildings.findLastIndex((each) => overlap(each, spot) && holds(each, latlng));
    clicked = buildings[place];
    if (clicked) location.hash = linkTo(place);
  });

  const plain = (text) => text.toLowerCase().replaceAll("ß", "ss").normalize("NFKD").replace(/\p{M}/gu, "");
  const wordsOf = (text) => plain(text).split(/[\s,]+/).filter(Boolean);
  let directory;
  // Whole words come first, so that number 1 is not lost among 10 to 19.
  function find(typed) {
    directory ??= town.names.map((name, place) => ({ place, words: wordsOf(name), id: plain(town.ids[place]) }));
    const wanted = wordsOf(typed), found = [];
    for (const { place, words, id } of wanted.length ? directory : []) {
      if (wanted.every((part) => words.some((word) => word.includes(part)))) {
        found.push([wanted.filter((part) => !words.includes(part)).length, town.names[place].length, place]);
      } else if (id.includes(wanted.join(""))) {
        found.push([id === wanted.join("") ? 0 : wanted.length + 1, id.length, place]);
      }
    }
    return found.sort((a, b) => a[0] - b[0] || a[1] - b[1]).slice(0, 12).map((each) => each[2]);
  }
  const search = byId("search"), matches = byId("matches");
  search.oninput = () => {
    const links = find(search.value).map((place) =>
      element("a", { href: linkTo(place), textContent: town.names[place] || town.ids[place] }));
    const nothing = search.value.trim() ? [element("p", { textContent: matches.dataset.nothing })] : [];
    matches.replaceChildren(...(links.length ? links : nothing));
  };
  byId("finder").onsubmit = (event) => {
    event.preventDefault();
    matches.querySelector("a")?.click();
  };
  // A link to what is open already changes no address.
  document.addEventListener("click", ({ target }) => {
    if (target.closest("a")?.hash === location.hash && location.hash) follow();
    else if (!target.closest("#finder")) matches.replaceChildren();
  });

  // On paper the map has another size, which Leaflet must know before the page is laid out.
  for (const [moment, size] of [["beforeprint", "width: 170mm; height: 60mm"], ["afterprint", ""]]) {
    addEventListener(moment, () => {
      byId("map").style.cssText = `position: relative; ${size}`;
      map.invalidateSize();
      if (opened) zoomTo(opened);
      else map.fitBounds(whole, { animate: false });
    });
  }
  byId("print").onclick = () => print();
  addEventListener("hashchange", follow);
  search.disabled = false;
  await follow();
})();
