"""A foreign page as a form that PDF/A allows: as it is drawn where that is possible, and otherwise as an image.

A form shows the page upright, in points from its bottom left corner. Nothing but its drawing is copied, so scripts,
fields, links and attachments stay behind.
"""

import warnings
import zlib
from collections.abc import Collection, Iterator, Sequence

import pikepdf
from pikepdf import Array, Dictionary, Matrix, Name, Object, Page, Pdf

from calcdoc.core.inserts import InsertedPage, geometry_of
from calcdoc.report.foreign_pages import Renderer, as_jpeg, without_idle_colours
from calcdoc.report.paper.pages import FOREIGN

DPI, MOST_PIXELS = 200, 64_000_000

# The flags Hidden and NoView.
_UNSEEN = 2 | 32
_NO_DRAWING = (Name.Link, Name.Popup, Name.FileAttachment)
_MARKS = ("BDC", "BMC", "EMC", "DP", "MP")
_FAULTS = (pikepdf.PdfError, ValueError, TypeError, LookupError, AttributeError, RuntimeError, UserWarning)


def vector_forms(source: Pdf, pages: Sequence[InsertedPage]) -> dict[int, Object]:
    """By their numbers, the pages that can stay as they are drawn. `source` is changed."""
    # pikepdf only warns of a drawing that it cannot read to its end.
    with warnings.catch_warnings(action="error", category=UserWarning):
        forms = _flat_forms(source, pages)
        if _conform(forms.values()):
            return forms
        return {number: form for number, form in forms.items() if len(forms) > 1 and _conform([form])}


def _flat_forms(source: Pdf, pages: Sequence[InsertedPage]) -> dict[int, Object]:
    try:
        layers_hide = _hides_layers(source)
        flat = [page.number for page in pages if _can_be_flattened(source.pages[page.number - 1], source)]
        if "/AcroForm" in source.Root:
            source.Root.AcroForm.NeedAppearances = False
        source.flatten_annotations("screen")
        forms = {number: _form(source.pages[number - 1]) for number in flat}
        layered = {number for number, form in forms.items() if any(map(_has_layers, _within(form)))}
        for one in (one for form in forms.values() for one in _within(form)):
            _merge_layers(one)
    except _FAULTS:
        return {}
    return {number: form for number, form in forms.items() if not (layers_hide and number in layered)}


def _can_be_flattened(page: Page, source: Pdf) -> bool:
    """Drops what is not to be drawn. An annotation that leaves its looks to the viewer needs the renderer."""
    marks = (one for one in page.obj.get("/Annots", ()) if isinstance(one, Dictionary))
    seen = [one for one in marks if one.get("/Subtype") not in _NO_DRAWING and not int(one.get("/F", 0)) & _UNSEEN]
    page.obj.Annots = Array(seen)
    stale = source.Root.get("/AcroForm", Dictionary()).get("/NeedAppearances")
    for one in seen:
        is_field = one.get("/Subtype") == Name.Widget
        is_empty = is_field and "/V" not in one and "/Parent" not in one
        if "/OC" in one or (not is_empty and ("/AP" not in one or (is_field and stale))):
            return False
    return True


def _hides_layers(source: Pdf) -> bool:
    layers = source.Root.get("/OCProperties", Dictionary())
    shown = layers.get("/D", Dictionary())
    if len(shown.get("/OFF", ())) or shown.get("/BaseState") == Name.OFF:
        return True
    views = (layer.get("/Usage", Dictionary()).get("/View", Dictionary()) for layer in layers.get("/OCGs", ()))
    rules = (one for one in source.objects if isinstance(one, Dictionary) and one.get("/Type") == Name.OCMD)
    return any(view.get("/ViewState") == Name.OFF for view in views) or any(
        "/VE" in rule or rule.get("/P") in (Name.AllOff, Name.AnyOff) for rule in rules
    )


def _within(form: Object) -> Iterator[Object]:
    """The form, and all forms and images in it."""
    waiting, visited = [form], set()
    while waiting:
        one = waiting.pop()
        if one.objgen not in visited:
            visited.add(one.objgen)
            yield one
            waiting += one.get("/Resources", Dictionary()).get("/XObject", Dictionary()).values()


def _has_layers(one: Object) -> bool:
    return "/OC" in one or "/Properties" in one.get("/Resources", Dictionary())


def _merge_layers(one: Object) -> None:
    """The validator knows no layers, and hardly any plan is without them."""
    if "/OC" in one:
        del one["/OC"]
    if _has_layers(one):
        drawing = (step for step in pikepdf.parse_content_stream(one) if str(step.operator) not in _MARKS)
        one.write(pikepdf.unparse_content_stream(list(drawing)))
        # Other forms may share the resources, and must still be found to have layers.
        one.Resources = Dictionary({key: value for key, value in one.Resources.items() if key != "/Properties"})


def _form(page: Page) -> Object:
    shown = geometry_of(page)
    page.remove_unreferenced_resources()
    form = page.as_form_xobject(handle_transformations=False)
    # qpdf would read the page's content only when the form is saved.
    form.write(form.read_bytes())
    width, height = shown.size
    corner = {0: (0, 0), 90: (0, height), 180: (width, height), 270: (width, 0)}[shown.turn]
    cos, sin = {0: (1, 0), 90: (0, -1), 180: (-1, 0), 270: (0, 1)}[shown.turn]
    upright = Matrix(cos * shown.unit, sin * shown.unit, -sin * shown.unit, cos * shown.unit, *corner)
    form.BBox, form.Matrix = Array(shown[:4]), (Matrix(1, 0, 0, 1, -shown.left, -shown.bottom) @ upright).as_array()
    if "/Resources" not in form:
        form.Resources = Dictionary()
    _drop_empty_lists(form.Resources)
    return form


def _drop_empty_lists(resources: Object) -> None:
    """The validator refuses even an empty list of patterns."""
    for key, value in list(resources.items()):
        if isinstance(value, Dictionary) and not len(value.keys()):
            del resources[key]


def _conform(forms: Collection[Object]) -> bool:
    # The validator takes as long to load as a page takes to set.
    from calcdoc.report.pdfa import conforms

    try:
        with pikepdf.new() as trial:
            for form in forms:
                page = trial.add_blank_page()
                page.obj.Resources = Dictionary(XObject=Dictionary({FOREIGN: trial.copy_foreign(form)}))
                page.obj.Contents = trial.make_stream(f"q {FOREIGN} Do Q".encode())
            return not forms or conforms(trial)
    except _FAULTS:
        return False


def image_form(pdf: Pdf, page: InsertedPage, render: Renderer) -> Object:
    image = without_idle_colours(render(page, DPI, MOST_PIXELS))
    packed = zlib.compress(image.tobytes())
    jpeg = as_jpeg(image, len(packed))
    picture = pdf.make_stream(
        jpeg or packed,
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=image.width,
        Height=image.height,
        ColorSpace=Name.DeviceGray if image.mode == "L" else Name.DeviceRGB,
        BitsPerComponent=8,
        Filter=Name.DCTDecode if jpeg else Name.FlateDecode,
    )
    return pdf.make_stream(
        f"{page.width:.3f} 0 0 {page.height:.3f} 0 0 cm /Page Do".encode(),
        Type=Name.XObject,
        Subtype=Name.Form,
        BBox=[0, 0, page.width, page.height],
        Resources=Dictionary(XObject=Dictionary(Page=picture)),
    )
