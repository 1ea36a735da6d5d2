/**
 * Whether content can be seen, and how well its text stands out.
 */
import { styleOf } from '../cascade/style-of';

type Colour = [ red: number, green: number, blue: number, alpha: number ];

const PICTURES = 'img, video, canvas, svg, iframe';

const FIELDS =
	'input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"], [type="image"]), select, textarea';

/** What a form field shows: its value, its placeholder or nothing. */
function shownIn( field: Element ): 'value' | 'placeholder' | undefined {
	const { value, placeholder } = field as HTMLInputElement;
	if ( value ) {
		return 'value';
	}
	return placeholder ? 'placeholder' : undefined;
}

export const hasText = ( element: Element ): boolean =>
	element.matches( FIELDS ) ? !! shownIn( element ) : hasTextNode( element );

const hasTextNode = ( { childNodes }: Element ): boolean =>
	[ ...childNodes ].some(
		( node ) => node.nodeType === node.TEXT_NODE && node.nodeValue!.trim()
	);

export const isContent = ( element: Element ): boolean =>
	hasText( element ) ||
	element.matches( `${ PICTURES }, input, select, textarea` );

const painted = new Map< string, Colour >();

/** A canvas turns any colour, such as `oklch(…)`, into sRGB. */
function colourOf( css: string ): Colour {
	if ( ! painted.has( css ) ) {
		const pen = new window.OffscreenCanvas( 1, 1 ).getContext( '2d' )!;
		pen.fillStyle = css;
		pen.fillRect( 0, 0, 1, 1 );
		painted.set(
			css,
			[ ...pen.getImageData( 0, 0, 1, 1 ).data ].map(
				( value ) => value / 255
			) as Colour
		);
	}
	return painted.get( css )!;
}

function over( top: Colour, under: Colour, opacity = 1 ): Colour {
	const share = top[ 3 ] * opacity;
	const mix = ( index: 0 | 1 | 2 ): number =>
		top[ index ] * share + under[ index ] * ( 1 - share );
	return [ mix( 0 ), mix( 1 ), mix( 2 ), 1 ];
}

function luminanceOf( colour: Colour ): number {
	const linear = ( value: number ): number =>
		value <= 0.04045 ? value / 12.92 : ( ( value + 0.055 ) / 1.055 ) ** 2.4;
	return (
		0.2126 * linear( colour[ 0 ] ) +
		0.7152 * linear( colour[ 1 ] ) +
		0.0722 * linear( colour[ 2 ] )
	);
}

const isPainted = ( {
	backgroundImage,
	backgroundColor,
}: CSSStyleDeclaration ): boolean =>
	backgroundImage !== 'none' || colourOf( backgroundColor )[ 3 ] > 0;

/** A child that is laid over more than half of an element. */
function isLayer( child: Element, { width, height }: DOMRect ): boolean {
	const style = styleOf( child );
	const shows =
		style.position === 'absolute' &&
		( child.matches( PICTURES ) ||
			!! child.querySelector( PICTURES ) ||
			isPainted( style ) );
	const box = shows && child.getBoundingClientRect();
	return !! box && 2 * box.width * box.height > width * height;
}

/** The colours that are laid out behind all of an element's content, as in a Cover block. Undefined if there is more than plain colour. */
function underlaysOf( element: Element ): Colour[] | undefined {
	const frame = element.getBoundingClientRect();
	const layers = [ ...element.children ].filter( ( child ) =>
		isLayer( child, frame )
	);
	const isPlain = ( layer: Element ): boolean => {
		const { width, height } = layer.getBoundingClientRect();
		return (
			! layer.matches( PICTURES ) &&
			! layer.childNodes.length &&
			styleOf( layer ).backgroundImage === 'none' &&
			width >= element.clientWidth - 1 &&
			height >= element.clientHeight - 1
		);
	};
	const hasMadeLayer = [ '::before', '::after' ]
		.map( ( pseudo ) => styleOf( element, pseudo ) )
		.some(
			( style ) =>
				style.content !== 'none' &&
				style.position === 'absolute' &&
				isPainted( style ) &&
				2 * parseFloat( style.height ) > frame.height
		);
	if ( hasMadeLayer || ! layers.every( isPlain ) ) {
		return undefined;
	}
	return layers.map( ( layer ) => {
		const { backgroundColor, opacity } = styleOf( layer );
		const [ red, green, blue, alpha ] = colourOf( backgroundColor );
		return [ red, green, blue, alpha * Number( opacity ) ];
	} );
}

/** One look at a page. It remembers what it finds of each element, so it holds until the page changes. */
export class Sight {
	private readonly backgrounds = new Map< Element, Colour | undefined >();

	private readonly opacities = new Map< Element | null, number >( [
		[ null, 1 ],
	] );

	/** Whether an element has a size, and is neither hidden, off the page nor cut away. */
	isShown( element: Element, heedsOpacity: boolean ): boolean {
		const options = {
			visibilityProperty: true,
			opacityProperty: heedsOpacity,
		};
		if ( styleOf( element ).display === 'contents' ) {
			return (
				!! element.parentElement &&
				this.isShown( element.parentElement, heedsOpacity )
			);
		}
		if ( ! element.checkVisibility( options ) ) {
			return false;
		}
		let { left, top, right, bottom } = this.boxOf( element );
		for (
			let around: Element | null = element;
			around && around.localName !== 'body';
			around = around.parentElement
		) {
			const { overflowX, overflowY, position } = styleOf( around );
			const frame = around.getBoundingClientRect();
			if ( /hidden|clip/.test( overflowX ) ) {
				[ left, right ] = [
					Math.max( left, frame.left ),
					Math.min( right, frame.right ),
				];
			}
			if ( /hidden|clip/.test( overflowY ) ) {
				[ top, bottom ] = [
					Math.max( top, frame.top ),
					Math.min( bottom, frame.bottom ),
				];
			}
			// Further out, it may or may not be cut.
			if ( position === 'fixed' || position === 'absolute' ) {
				break;
			}
		}
		const isOffPage =
			bottom <= 0 ||
			( right <= 0 && element.ownerDocument.dir !== 'rtl' );
		return right - left > 1 && bottom - top > 1 && ! isOffPage;
	}

	/** Whether its text meets WCAG AA. Undefined where a picture makes that unknowable. */
	isLegible( element: Element ): boolean | undefined {
		const background = this.backgroundOf( element );
		if ( ! background ) {
			return undefined;
		}
		const showsPlaceholder =
			element.matches( FIELDS ) && shownIn( element ) === 'placeholder';
		const { webkitTextFillColor, fill, fontSize, fontWeight } = styleOf(
			element,
			showsPlaceholder ? '::placeholder' : undefined
		);
		const color = 'ownerSVGElement' in element ? fill : webkitTextFillColor;
		if ( color.startsWith( 'url(' ) ) {
			return undefined;
		}
		const [ darker = 0, lighter = 0 ] = [
			over( colourOf( color ), background, this.opacityOf( element ) ),
			background,
		]
			.map( luminanceOf )
			.sort( ( a, b ) => a - b );
		const isLarge =
			parseFloat( fontSize ) >=
			( Number( fontWeight ) >= 700 ? 18.66 : 24 );
		return ( lighter + 0.05 ) / ( darker + 0.05 ) >= ( isLarge ? 3 : 4.5 );
	}

	/** Text may run out of a box that has no height, and still be read. */
	private boxOf( element: Element ): DOMRect {
		const range = element.ownerDocument.createRange();
		range.selectNodeContents( element );
		return (
			hasTextNode( element ) && ! element.matches( FIELDS )
				? range
				: element
		).getBoundingClientRect();
	}

	/** How much of its text shows, as far out as that has nothing of its own behind it. */
	private opacityOf( element: Element | null ): number {
		if ( element && ! this.opacities.has( element ) ) {
			const style = styleOf( element );
			this.opacities.set(
				element,
				isPainted( style )
					? 1
					: Number( style.opacity ) *
							this.opacityOf( element.parentElement )
			);
		}
		return this.opacities.get( element )!;
	}

	private backgroundOf( element: Element ): Colour | undefined {
		if ( ! this.backgrounds.has( element ) ) {
			this.backgrounds.set( element, this.findBackground( element ) );
		}
		return this.backgrounds.get( element );
	}

	private findBackground( element: Element ): Colour | undefined {
		const {
			backgroundColor,
			backgroundImage,
			backgroundClip,
			colorScheme,
		} = styleOf( element );
		const underlays = underlaysOf( element );
		if (
			backgroundImage !== 'none' ||
			backgroundClip === 'text' ||
			! underlays
		) {
			return undefined;
		}
		const layers = [ colourOf( backgroundColor ), ...underlays ];
		const paint = ( base: Colour ): Colour =>
			layers.reduce( ( under, top ) => over( top, under ), base );
		if ( layers.some( ( [ , , , alpha ] ) => alpha === 1 ) ) {
			return paint( colourOf( 'white' ) );
		}
		// Each browser has its own colour for a dark page.
		const paper = colorScheme.includes( 'dark' )
			? undefined
			: colourOf( 'white' );
		const under = element.parentElement
			? this.backgroundOf( element.parentElement )
			: paper;
		return under && paint( under );
	}
}

export function scrollsSideways( {
	documentElement: root,
	body,
}: Document ): boolean {
	const own = styleOf( root ).overflowX;
	const isCut = /hidden|clip/.test(
		own === 'visible' ? styleOf( body ).overflowX : own
	);
	return ! isCut && root.scrollWidth > root.clientWidth + 1;
}
