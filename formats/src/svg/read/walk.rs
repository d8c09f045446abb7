//! The elements that a viewer would show, each in its place.

use bezout::clip::Fill;
use roxmltree::Node;

use super::css::CssSheet;
use super::links::Links;
use super::pen::PathPen;
use super::shapes::{self, ShapeReader};
use super::style::{CssStyle, Variables};
use super::transforms;
use super::units::{Units, ViewBox};
use super::xml::source;
use crate::drawing::Interior;
use crate::error::{InputError, Result};
use crate::exact::{DrawingVector, ExactDrawing, ExactTransform, check_copies, check_depth};
use crate::text::{excerpt, quote};

const NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// Elements that show nothing where they stand.
const UNSHOWN: &str = "defs symbol clipPath mask marker pattern linearGradient radialGradient meshgradient solidColor \
    filter style script title desc metadata view cursor font font-face color-profile";

/// Properties that change what a viewer shows and are not applied, with what to call them.
const EFFECTS: [(&[&str], &str); 4] = [
    (&["clip-path"], "clip path"),
    (&["mask"], "mask"),
    (&["marker", "marker-start", "marker-mid", "marker-end"], "marker"),
    (&["offset-path"], "motion path"),
];

/// What an element inherits.
#[derive(Clone)]
struct SvgContext<'a, 'input> {
    transform: ExactTransform,
    units: Units,
    variables: Variables<'a>,
    is_visible: bool,
    is_filled: bool,
    fill_rule: Fill,
    /// The innermost `<use>` that it is copied by.
    copier: Option<Node<'a, 'input>>,
    /// The nearest id, from the element outwards.
    name: Option<&'a str>,
    depth: usize,
}

pub struct SvgWalk<'a, 'input> {
    sheet: CssSheet<'a>,
    links: Links<'a, 'input>,
    copies: u64,
    shapes: usize,
    drawing: &'a mut dyn ExactDrawing,
}

impl<'a, 'input> SvgWalk<'a, 'input> {
    pub fn run(root: Node<'a, 'input>, drawing: &'a mut dyn ExactDrawing) -> Result<()> {
        let (transform, units) = (ExactTransform::identity(), Units::default());
        let context = SvgContext {
            transform,
            units,
            variables: Variables::default(),
            is_visible: true,
            is_filled: true,
            fill_rule: Fill::NonZero,
            copier: None,
            name: None,
            depth: 0,
        };
        let document = root.document();
        let mut sheet = CssSheet::of(document);
        sheet.notes.drain(..).for_each(|note| drawing.note(note));
        Self { sheet, links: Links::of(document), copies: 0, shapes: 0, drawing }.element(root, &context)
    }

    fn element(&mut self, node: Node<'a, 'input>, outer: &SvgContext<'a, 'input>) -> Result<()> {
        let is_copied = outer.copier.is_some_and(|copier| self.links.target(copier) == Some(node));
        let name = node.tag_name().name();
        if !(is_shown(node) || (name == "symbol" && is_copied)) {
            return Ok(());
        }
        let drawn = self.enter(node, outer).and_then(|context| match (context, name) {
            (None, _) => Ok(()),
            (Some(context), "svg" | "symbol") => self.viewport(node, outer.copier.filter(|_| is_copied), context),
            (Some(context), "g" | "a") => self.children(node, &context),
            (Some(context), "switch") => self.switch(node, &context),
            (Some(context), "use") => self.copy(node, context),
            (Some(context), _) => self.leaf(node, &context),
        });
        drawn.map_err(|error| error.at(source(node)))
    }

    fn children(&mut self, node: Node<'a, 'input>, context: &SvgContext<'a, 'input>) -> Result<()> {
        node.children().try_for_each(|child| self.element(child, context))
    }

    /// The context inside `node`, unless all of it is hidden.
    fn enter(
        &mut self,
        node: Node<'a, 'input>,
        outer: &SvgContext<'a, 'input>,
    ) -> Result<Option<Box<SvgContext<'a, 'input>>>> {
        check_depth(outer.depth, "elements")?;
        let mut context = Box::new(SvgContext { depth: outer.depth + 1, ..outer.clone() });
        let style = CssStyle::new(self.sheet.declarations(node)?, &mut context.variables);
        let is_displayed = !style.is("display", &["none"]) || node.tag_name().name() == "symbol";
        if is_displayed {
            context.inherit(node, &style, self.drawing)?;
        }
        if !is_displayed || context.transform.axes.area().is_zero() {
            self.drawing.leave_out("hidden element".into());
            return Ok(None);
        }
        for (properties, effect) in EFFECTS {
            if properties.iter().any(|property| style.is_set(property)) {
                self.drawing.leave_out(effect.into());
            }
        }
        if style.overrides_geometry() && shapes::outline(node.tag_name().name()).is_some() {
            self.drawing.leave_out("CSS geometry override".into());
        }
        Ok(Some(context))
    }

    fn viewport(
        &mut self,
        node: Node<'a, 'input>,
        copier: Option<Node<'_, '_>>,
        mut context: Box<SvgContext<'a, 'input>>,
    ) -> Result<()> {
        context.open_viewport(node, copier)?;
        self.children(node, &context)
    }

    /// Shows the first child that asks for no extension, and for no language but English.
    fn switch(&mut self, node: Node<'a, 'input>, context: &SvgContext<'a, 'input>) -> Result<()> {
        let is_english = |languages: &str| languages.split(',').any(|tag| tag.trim().split('-').next() == Some("en"));
        let passes = |child: &Node<'_, '_>| {
            !child.has_attribute("requiredExtensions") && child.attribute("systemLanguage").is_none_or(is_english)
        };
        let chosen = node.children().filter(|child| is_shown(*child)).find(passes);
        for child in node.children().filter(|child| is_shown(*child)) {
            match Some(child) == chosen {
                true => self.element(child, context)?,
                false => self.drawing.leave_out("hidden element".into()),
            }
        }
        Ok(())
    }

    fn copy(&mut self, node: Node<'a, 'input>, mut context: Box<SvgContext<'a, 'input>>) -> Result<()> {
        let Some(target) = self.links.target(node) else {
            self.drawing.leave_out("unresolved <use> element".into());
            return Ok(());
        };
        if context.copier.replace(node).is_none() {
            self.copies = self.copies.saturating_add(self.links.size(target, context.depth)?);
            check_copies(self.copies, "<use>")?;
            let name = node.attribute("id").or(target.attribute("id"));
            self.drawing.begin_feature(name.map(Into::into), source(node));
        }
        context.shift(node)?;
        self.element(target, &context)
    }

    fn leaf(&mut self, node: Node<'_, '_>, context: &SvgContext<'_, '_>) -> Result<()> {
        let name = node.tag_name().name();
        match shapes::outline(name) {
            _ if !context.is_visible => self.drawing.leave_out("hidden element".into()),
            Some(outline) => self.shape(node, outline, context)?,
            None => self.drawing.leave_out(format!("<{}> element", excerpt(name, 40)).into()),
        }
        Ok(())
    }

    fn shape(&mut self, node: Node<'_, '_>, outline: ShapeReader, context: &SvgContext<'_, '_>) -> Result<()> {
        if context.copier.is_none() {
            self.drawing.begin_feature(context.name.map(Into::into), source(node));
        }
        let mut pen = PathPen::new(&context.transform);
        outline(node, &context.units, &mut pen)?;
        let subpaths = pen.finish();
        if subpaths.is_empty() {
            self.drawing.leave_out("empty shape".into());
        }
        self.shapes += 1;
        let (shape, fill) = (self.shapes, context.fill_rule);
        let is_filled = context.is_filled && node.tag_name().name() != "line";
        self.drawing.set_interior(
            if is_filled { Interior::Filled { shape, fill } } else { Interior::Unfilled { shape, fill } },
            0.0,
        );
        subpaths.iter().try_for_each(|curves| self.drawing.path(curves))
    }
}

fn unapplied(property: &str, value: &str) -> String {
    format!("did not apply the CSS {}", quote(&format!("{property}: {value}")))
}

/// Whether `node` is an element of SVG, not an editor's own, that is drawn where it stands.
fn is_shown(node: Node<'_, '_>) -> bool {
    let tag = node.tag_name();
    let is_svg = [Some(NAMESPACE), node.document().root_element().tag_name().namespace()].contains(&tag.namespace());
    node.is_element() && is_svg && !UNSHOWN.split(' ').any(|name| name == tag.name())
}

impl<'a> SvgContext<'a, '_> {
    fn inherit(&mut self, node: Node<'a, '_>, style: &CssStyle<'_>, drawing: &mut dyn ExactDrawing) -> Result<()> {
        self.name = node.attribute("id").filter(|id| !id.is_empty() && self.depth > 1).or(self.name);
        self.is_visible = (self.is_visible || style.is("visibility", &["visible", "initial"]))
            && !style.is("visibility", &["hidden", "collapse"]);
        if !style.defers("fill") {
            self.is_filled = !style.is("fill", &["none", "transparent"]);
        }
        if !style.defers("fill-rule") {
            self.fill_rule = if style.is("fill-rule", &["evenodd"]) { Fill::EvenOdd } else { Fill::NonZero };
        }
        for found in style.all("font-size") {
            if let Some(size) = self.units.parse_font_size(&found.value) {
                self.units.font_size = size;
                break;
            }
            drawing.note(unapplied("font-size", &found.value));
        }
        if self.depth == 1 {
            self.units.root_font_size = self.units.font_size.clone();
        }
        self.place(style, drawing)
    }

    /// Applies the transforms in the order of CSS Transforms 2.
    fn place(&mut self, style: &CssStyle<'_>, drawing: &mut dyn ExactDrawing) -> Result<()> {
        const SINGLE: [&str; 3] = ["translate", "rotate", "scale"];
        if style.is("transform", &["inherit"]) {
            drawing.note(unapplied("transform", "inherit"));
        }
        if !style.is_set("transform") && !SINGLE.iter().any(|name| style.is_set(name)) {
            return Ok(());
        }
        if style.is("transform-box", &["fill-box", "stroke-box", "content-box", "border-box"]) {
            return Err(InputError::unsupported(
                "a transform about a shape's own box (transform-box) is not supported",
            ));
        }
        let origin = style.get("transform-origin").filter(|_| style.is_set("transform-origin")).unwrap_or("0 0");
        let origin =
            transforms::origin(origin, &self.units).map_err(|error| error.within("in \"transform-origin\""))?;
        let mut transform = self.transform.translated(&origin);
        for (name, value) in
            SINGLE.into_iter().filter(|name| style.is_set(name)).filter_map(|name| Some((name, style.get(name)?)))
        {
            match transforms::apply(&format!("{name}({value})"), &transform, &self.units) {
                Ok(next) => transform = next,
                Err(_) => drawing.note(unapplied(name, value)),
            }
        }
        // CSS drops a declaration that it cannot read, and the one before it holds.
        for found in style.all("transform").take_while(|_| style.is_set("transform")) {
            match transforms::apply(&found.value, &transform, &self.units) {
                Ok(next) => {
                    transform = next;
                    break;
                }
                Err(error) if found.is_attribute => return Err(error.within("in \"transform\"")),
                Err(_) => drawing.note(unapplied("transform", &found.value)),
            }
        }
        self.transform = transform.translated(&-&origin);
        Ok(())
    }

    /// Moves to the `x` and `y` of `node`.
    fn shift(&mut self, node: Node<'_, '_>) -> Result<()> {
        self.transform = self.transform.translated(&self.units.point(node, ["x", "y"])?);
        Ok(())
    }

    /// Goes into an `<svg>` or `<symbol>`, whose size a `copier` may set. The user units of the
    /// outermost one are those of the drawing, so its size on a page plays no part.
    fn open_viewport(&mut self, node: Node<'_, '_>, copier: Option<Node<'_, '_>>) -> Result<()> {
        let (is_outermost, view_box) = (self.depth == 1, ViewBox::of(node)?);
        if let Some(view_box) = view_box.as_ref().filter(|_| is_outermost) {
            self.units.viewport = view_box.size.clone();
            return Ok(());
        }
        let mut size = self.units.viewport.clone();
        for sizer in [Some(node), copier].into_iter().flatten() {
            let [width, height] = self.units.sizes(sizer, ["width", "height"])?;
            size = DrawingVector(width.unwrap_or(size.0), height.unwrap_or(size.1));
        }
        if !is_outermost {
            self.shift(node)?;
        }
        if let Some(view_box) = view_box {
            self.transform = view_box.fit(node, &size, &self.transform)?;
            size = view_box.size;
        }
        self.units.viewport = size;
        Ok(())
    }
}
