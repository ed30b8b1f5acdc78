// The map on the search and record pages. It only ever shows what the page holds, and fills in the form.
"use strict";

const holder = document.getElementById("map");
const form = document.getElementById("search");
const EDGES = ["north", "west", "south", "east"];
const FOOTPRINT = { color: "#0b6672", weight: 1.5, fillOpacity: 0.03 };
const OUTLINE = { color: "#0b6672", weight: 2, fillOpacity: 0.2, interactive: false, className: "outline" };
const LIT = { color: "#b4460e", weight: 3, fillOpacity: 0.18 };
const DETAIL_ZOOM = 2.5;
const MOST_NAMES = 24;
const AREA = { color: "#b4460e", weight: 2, dashArray: "6 5", fill: false, interactive: false };

const map = L.map(holder, { minZoom: 0, maxZoom: holder.dataset.tiles ? 18 : 11, zoomSnap: 0.5, scrollWheelZoom: false });
map.attributionControl.setPrefix("Leaflet");

function drawBackground() {
  if (holder.dataset.tiles) {
    const credit = document.createElement("span");
    credit.textContent = holder.dataset.credit;
    L.tileLayer(holder.dataset.tiles, { attribution: credit.innerHTML }).addTo(map);
    return;
  }
  map.attributionControl.addAttribution("Natural Earth, GeoNames");
  map.createPane("land").style.zIndex = 250;
  const style = { renderer: L.canvas({ pane: "land" }), interactive: false, color: "#a9b7b4", weight: 0.7, fillColor: "#fbfaf5", fillOpacity: 1 };
  fetch(holder.dataset.coast).then((response) => response.json()).then(({ scale, rings }) => {
    for (const steps of rings) {
      const ring = pointsOf(steps, scale);
      // The world is drawn twice, so that a box across 180° has land on both sides.
      for (const turn of [0, 360]) L.polygon(ring.map(([y, x]) => [y, x + turn]), style).addTo(map);
    }
    drawDetail(style.renderer);
    holder.dataset.ready = "true";
  });
}

function pointsOf(steps, scale) {
  const points = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) points.push([(y += steps[i + 1]) / scale, (x += steps[i]) / scale]);
  return points;
}

// Boundaries, water and names are fetched only once the view is close enough to need them.
function drawDetail(renderer) {
  if (map.getZoom() < DETAIL_ZOOM) {
    map.once("zoomend", () => drawDetail(renderer));
    return;
  }
  const common = { renderer, interactive: false };
  fetch(holder.dataset.detail).then((response) => response.json()).then(({ scale, boundaries, lakes, rivers }) => {
    const all = (lines) => lines.map((steps) => pointsOf(steps, scale));
    L.polyline(all(boundaries), { ...common, color: "#b9aeb8", weight: 0.8 }).addTo(map);
    L.polyline(all(rivers), { ...common, color: "#a5cad8", weight: 1 }).addTo(map);
    for (const lake of all(lakes)) L.polygon(lake, { ...common, color: "#a9b7b4", weight: 0.5, fillColor: "#d7e8ee", fillOpacity: 1 }).addTo(map);
  });
  fetch(holder.dataset.names).then((response) => response.json()).then((names) => {
    map.createPane("names").style.zIndex = 300;
    const layer = L.layerGroup().addTo(map);
    const label = () => drawNames(layer.clearLayers(), names);
    map.on("moveend", label);
    label();
  });
}

function drawNames(layer, { countries, states, towns }) {
  const view = map.getBounds();
  const taken = [];
  const kinds = [["country", countries], ["state", map.getZoom() >= 4.5 ? states : []], ["town", map.getZoom() >= 4 ? towns : []]];
  for (const [kind, places] of kinds) {
    for (const [name, x, y] of places) {
      if (taken.length >= MOST_NAMES) return;
      const spot = [[y, x], [y, x + 360]].find((each) => view.contains(each));
      if (!spot) continue;
      const point = map.latLngToContainerPoint(spot);
      const width = 7 * name.length + 12;
      const left = kind === "town" ? point.x - 4 : point.x - width / 2;
      const room = L.bounds([left, point.y - 13], [left + width, point.y + 13]);
      if (taken.some((other) => other.overlaps(room))) continue;
      taken.push(room);
      const html = Object.assign(document.createElement("span"), { textContent: name });
      L.marker(spot, { icon: L.divIcon({ html, className: `name ${kind}`, iconSize: [0, 0] }), pane: "names", interactive: false, keyboard: false }).addTo(layer);
    }
  }
}

function boundsOf([west, south, east, north]) {
  return L.latLngBounds([Math.max(south, -85), west], [Math.min(north, 85), west > east ? east + 360 : east]);
}

function drawFootprints() {
  const size = (bounds) => (bounds.getEast() - bounds.getWest()) * (bounds.getNorth() - bounds.getSouth());
  const shapes = [];
  for (const item of document.querySelectorAll("[data-boxes]")) {
    const own = JSON.parse(item.dataset.boxes).map(boundsOf).map((bounds) => {
      // A small site would vanish on a national map without its dot.
      const dot = size(bounds) < 0.02 ? [L.circleMarker(bounds.getCenter(), { ...FOOTPRINT, radius: 4 })] : [];
      return L.featureGroup([L.rectangle(bounds, FOOTPRINT), ...dot]);
    });
    shapes.push(...own);
    if (item.dataset.outline) L.polygon(JSON.parse(item.dataset.outline), OUTLINE).addTo(map);
    const link = item.querySelector("h2 a");
    if (!link) continue;
    const light = (on) => {
      item.classList.toggle("lit", on);
      own.forEach((shape) => shape.setStyle(on ? LIT : FOOTPRINT));
    };
    for (const [event, on] of [["mouseenter", true], ["focusin", true], ["mouseleave", false], ["focusout", false]]) {
      item.addEventListener(event, () => light(on));
    }
    for (const shape of own) {
      const label = document.createElement("span");
      label.textContent = link.textContent.slice(0, 60);
      shape.bindTooltip(label, { sticky: true }).on("mouseover", () => light(true)).on("mouseout", () => light(false));
      shape.on("click", () => item.scrollIntoView({ block: "center", behavior: "smooth" }));
    }
  }
  // The largest go underneath, so that the smallest can be pointed at.
  const extent = (shape) => shape.getLayers()[0].getBounds();
  shapes.sort((a, b) => size(extent(b)) - size(extent(a))).forEach((shape) => shape.addTo(map));
  return shapes.map(extent).reduce((all, bounds) => all.extend(bounds), L.latLngBounds([]));
}

function searchedArea() {
  if (!form) return null;
  const [north, west, south, east] = EDGES.map((edge) => parseFloat(form.elements[edge].value));
  return [north, west, south, east].some(Number.isNaN) ? null : boundsOf([west, south, east, north]);
}

function searchIn(bounds) {
  const whole = bounds.getEast() - bounds.getWest() >= 360;
  const wrapped = (longitude) => L.Util.wrapNum(longitude, [-180, 180], true);
  const edges = {
    north: Math.min(bounds.getNorth(), 90),
    south: Math.max(bounds.getSouth(), -90),
    west: whole ? -180 : wrapped(bounds.getWest()),
    east: whole ? 180 : wrapped(bounds.getEast()),
  };
  for (const edge of EDGES) form.elements[edge].value = Number(edges[edge].toFixed(map.getZoom() > 9 ? 4 : 2));
  form.submit();
}

function offerDrawing() {
  const button = document.getElementById("draw");
  const sketch = L.rectangle([[0, 0], [0, 0]], AREA);
  let corner = null;
  const drawing = () => holder.classList.contains("drawing");
  const setDrawing = (on) => {
    holder.classList.toggle("drawing", on);
    button.setAttribute("aria-pressed", on);
    button.textContent = on ? "Now drag on the map" : "Draw an area";
    map.dragging[on ? "disable" : "enable"]();
    corner = null;
    sketch.remove();
  };
  button.addEventListener("click", () => setDrawing(!drawing()));
  document.addEventListener("keydown", (event) => event.key === "Escape" && setDrawing(false));
  holder.addEventListener("pointerdown", (event) => {
    if (!drawing() || event.target.closest(".leaflet-control")) return;
    corner = map.mouseEventToLatLng(event);
    holder.setPointerCapture(event.pointerId);
    event.preventDefault();
  });
  holder.addEventListener("pointermove", (event) => {
    if (corner) sketch.setBounds([corner, map.mouseEventToLatLng(event)]).addTo(map);
  });
  holder.addEventListener("pointerup", (event) => {
    if (corner) searchIn(L.latLngBounds(corner, map.mouseEventToLatLng(event)));
  });
  document.getElementById("use-view").addEventListener("click", () => searchIn(map.getBounds()));
  document.getElementById("map-tools").hidden = false;
}

map.fitWorld();
drawBackground();
const covered = drawFootprints();
const area = searchedArea();
if (area) L.rectangle(area, AREA).addTo(map);
if (area || covered.isValid()) {
  // Without tiles, a closer view might hold no town to tell where it is.
  map.fitBounds((area || covered).pad(area ? 0.35 : 0.08), { maxZoom: holder.dataset.tiles ? 14 : 9, animate: false });
}
if (form) offerDrawing();
