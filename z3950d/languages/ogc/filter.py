"""OGC Filter 1.1, with the forms of 1.0 that clients still send and the temporal operators of 2.0."""

from z3950d.languages import terms
from z3950d.languages.ogc import geometry, predicates
from z3950d.languages.ogc.queryables import Namespaces, is_queryable, queryable
from z3950d.markup.parse import Element, local_name, namespace_of, text_of
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import Field, Kind

COMPARISONS = {
    "PropertyIsEqualTo": q.Comparison.EQ,
    "PropertyIsNotEqualTo": q.Comparison.NE,
    "PropertyIsLessThan": q.Comparison.LT,
    "PropertyIsGreaterThan": q.Comparison.GT,
    "PropertyIsLessThanOrEqualTo": q.Comparison.LE,
    "PropertyIsGreaterThanOrEqualTo": q.Comparison.GE,
}
SPATIAL = {"BBOX": q.ShapeRelation.INTERSECTS} | {
    relation.value.title(): relation for relation in q.ShapeRelation
}
DISTANCES = ("DWithin", "Beyond")
_TEMPORAL = {
    "Before": q.DateRelation.WHOLLY_BEFORE,
    "During": q.DateRelation.WITHIN,
    "After": q.DateRelation.WHOLLY_AFTER,
}
#: Each element that names a record, and the attribute that holds the identifier.
_IDS = {"FeatureId": "fid", "GmlObjectId": "id", "ResourceId": "rid"}
_NAMES = ("PropertyName", "ValueReference")
_DOES_NOT_EXIST = "PropertyValueDoesNotExist"
_NAMESPACES = ("http://www.opengis.net/ogc", "http://www.opengis.net/fes/2.0", "")
_MIRRORED = str.maketrans("<>", "><")


def _malformed(element: Element, needs: str) -> Refused:
    return Refused(Fault.QUERY_SYNTAX, f"{local_name(element)} needs {needs}")


def _flag(element: Element, name: str, default: bool) -> bool:
    return element.get(name, str(default)).strip().lower() in ("true", "1")


def _attribute(element: Element, name: str) -> str:
    """Return the attribute that has this local name, whatever its namespace."""
    for key, value in element.items():
        if key.rpartition("}")[2] == name:
            return str(value)
    return ""


class _FilterReader:
    """Turns the operators of one filter into a query tree."""

    def __init__(self, root: Element, namespaces: Namespaces, field: Field | None = None) -> None:
        self._namespaces = namespaces
        self._given_field = field
        # 10.8.4.11.4: a loose query says of a property that it may not exist, and may then test one that we lack.
        doubted = [
            name
            for test in (() if field else root.iter(f"{{*}}{_DOES_NOT_EXIST}"))
            for name in test
            if local_name(name) in _NAMES
        ]
        self._absent = {
            text_of(name) for name in doubted if not is_queryable(text_of(name), {**namespaces, **name.nsmap})
        }

    def _field(self, test: Element) -> Field:
        """Return the field that an operator's PropertyName names."""
        names = [child for child in test if local_name(child) in _NAMES]
        if len(names) != 1:
            raise _malformed(test, "one PropertyName; functions and arithmetic are not supported")
        return self._given_field or queryable(text_of(names[0]), {**self._namespaces, **names[0].nsmap})

    def _literal(self, test: Element, path: str = "") -> str:
        literal = test.find(f"{path}{{*}}Literal")
        if literal is None:
            raise _malformed(test, "a Literal; functions and arithmetic are not supported")
        return text_of(literal)

    def _region(self, test: Element) -> geometry.Region:
        """Return a spatial operator's geometry. Its PropertyName may be left out."""
        operands = [child for child in test if local_name(child) not in (*_NAMES, "Distance")]
        if len(operands) != 1:
            raise _malformed(test, "one geometry")
        if any(local_name(child) in _NAMES for child in test) and self._field(test).kind is not Kind.BOX:
            raise _malformed(test, "ows:BoundingBox as its property")
        (operand,) = operands
        if local_name(operand) == "Literal" and len(operand):
            operand = operand[0]
        return geometry.from_gml(operand)

    def _comparison(self, test: Element, comparison: q.Comparison) -> q.Query:
        field, text = self._field(test), self._literal(test)
        # "5 < x" is "x > 5", but "<>" must not be mirrored.
        if local_name(test[0]) == "Literal" and comparison is not q.Comparison.NE:
            comparison = q.Comparison(comparison.value.translate(_MIRRORED))
        return predicates.compare(field, comparison, text, match_case=_flag(test, "matchCase", True))

    def _like(self, test: Element) -> q.Query:
        many, one = test.get("wildCard", "%"), test.get("singleChar", "_")
        escape = test.get("escapeChar", test.get("escape", "\\"))  # The second is Filter 1.0's name.
        masked = predicates.pattern(self._literal(test), many, one, escape)
        return predicates.like(self._field(test), masked, match_case=_flag(test, "matchCase", False))

    def _temporal(self, test: Element, relation: q.DateRelation) -> q.Query:
        times = [text_of(each) for each in test.iter("{*}timePosition", "{*}beginPosition", "{*}endPosition")]
        times = times or [self._literal(test)]
        return predicates.temporal(self._field(test), relation, times[0], times[-1])

    def _distance(self, test: Element) -> q.Query:
        distance = test.find("{*}Distance")
        if distance is None:
            raise _malformed(test, "a Distance")
        region = self._region(test)
        length = terms.number(text_of(distance))
        unit = distance.get("units") or distance.get("uom", "")
        return geometry.distance_test(region, length, unit, beyond=local_name(test) == "Beyond")

    def read(self, test: Element) -> q.Query:
        """Read an operator, and all that it holds."""
        name = local_name(test)
        if self._absent and any(
            local_name(child) in _NAMES and text_of(child) in self._absent for child in test
        ):
            return q.EVERYTHING if name in (_DOES_NOT_EXIST, "PropertyIsNull") else q.NOTHING
        match name:
            case "And" | "Or":
                if not len(test):
                    raise _malformed(test, "operands")
                join = q.all_of if name == "And" else q.any_of
                return join([self.read(part) for part in test])
            case "Filter" if len(test) and all(local_name(child) in _IDS for child in test):
                return q.any_of([self.read(child) for child in test])
            case "Not" | "Filter":
                if len(test) != 1:
                    raise _malformed(test, "exactly one operand")
                operand = self.read(test[0])
                return q.Not(operand) if name == "Not" else operand
            case "PropertyIsLike":
                return self._like(test)
            case "PropertyIsNull" | "PropertyValueDoesNotExist":
                return q.Not(q.HasValue(self._field(test).name))
            case "PropertyIsBetween":
                ends = (self._literal(test, f"{{*}}{end}Boundary/") for end in ("Lower", "Upper"))
                return predicates.between(self._field(test), *ends)
        if name in COMPARISONS:
            return self._comparison(test, COMPARISONS[name])
        if name in SPATIAL:
            return geometry.spatial_test(SPATIAL[name], self._region(test))
        if name in DISTANCES:
            return self._distance(test)
        if name in _TEMPORAL:
            return self._temporal(test, _TEMPORAL[name])
        if name in _IDS:
            return q.HasId(_attribute(test, _IDS[name]))
        raise Refused(Fault.RELATION, name)


def check_is_filter(element: Element) -> None:
    """Raise Refused unless an element is an ogc:Filter."""
    if local_name(element) != "Filter" or namespace_of(element) not in _NAMESPACES:
        raise Refused(Fault.QUERY_SYNTAX, f"expected ogc:Filter, not {element.tag!s}")


def read_filter(element: Element, namespaces: Namespaces) -> q.Query:
    """Read an ogc:Filter as a query tree. `namespaces` are those that the request declares outside the XML."""
    check_is_filter(element)
    return terms.checked(_FilterReader(element, namespaces).read(element))


def read_test(element: Element, field: Field) -> q.Query:
    """Read one comparison or spatial operator as a test of a field, whatever its PropertyName says."""
    return _FilterReader(element, {}, field).read(element)
