/**
 * The settings in a block's inspector that become CSS, and where its attributes keep them.
 */
import { __ } from '@wordpress/i18n';

export type Attributes = Record< string, unknown >;
export type Path = string[];

export interface Setting {
	label: string;
	/** The longhands that it sets. */
	sets: RegExp;
	/** Inside the `style` attribute. */
	paths: Path[];
	/** The attributes that hold it as a preset or keyword. */
	attributes: string[];
}

const setting = (
	label: string,
	sets: RegExp,
	paths: string,
	attributes = ''
): Setting => ( {
	label,
	sets,
	paths: paths.split( ' ' ).map( ( path ) => path.split( '.' ) ),
	attributes: attributes.split( ' ' ).filter( Boolean ),
} );

export const blockSettings = (): Setting[] => [
	setting(
		__( 'Text color', 'kntnt-global-styles' ),
		/^color$/,
		'color.text',
		'textColor'
	),
	setting(
		__( 'Background color', 'kntnt-global-styles' ),
		/^background-color$/,
		'color.background',
		'backgroundColor'
	),
	setting(
		__( 'Gradient', 'kntnt-global-styles' ),
		/^background-/,
		'color.gradient background.gradient',
		'gradient'
	),
	setting(
		__( 'Background image', 'kntnt-global-styles' ),
		/^background-/,
		'background.backgroundImage background.backgroundSize background.backgroundPosition background.backgroundRepeat background.backgroundAttachment'
	),
	setting(
		__( 'Font size', 'kntnt-global-styles' ),
		/^font-size$/,
		'typography.fontSize',
		'fontSize'
	),
	setting(
		__( 'Font', 'kntnt-global-styles' ),
		/^font-family$/,
		'typography.fontFamily',
		'fontFamily'
	),
	setting(
		__( 'Appearance', 'kntnt-global-styles' ),
		/^font-(?:weight|style)$/,
		'typography.fontWeight typography.fontStyle'
	),
	setting(
		__( 'Line height', 'kntnt-global-styles' ),
		/^line-height$/,
		'typography.lineHeight'
	),
	setting(
		__( 'Letter spacing', 'kntnt-global-styles' ),
		/^letter-spacing$/,
		'typography.letterSpacing'
	),
	setting(
		__( 'Decoration', 'kntnt-global-styles' ),
		/^text-decoration/,
		'typography.textDecoration'
	),
	setting(
		__( 'Letter case', 'kntnt-global-styles' ),
		/^text-transform$/,
		'typography.textTransform'
	),
	setting(
		__( 'Text alignment', 'kntnt-global-styles' ),
		/^text-align$/,
		'typography.textAlign',
		'textAlign'
	),
	setting(
		__( 'Orientation', 'kntnt-global-styles' ),
		/^writing-mode$/,
		'typography.writingMode'
	),
	setting(
		__( 'Text columns', 'kntnt-global-styles' ),
		/^column-count$/,
		'typography.textColumns'
	),
	setting(
		__( 'Line indent', 'kntnt-global-styles' ),
		/^text-indent$/,
		'typography.textIndent'
	),
	setting(
		__( 'Padding', 'kntnt-global-styles' ),
		/^padding-/,
		'spacing.padding'
	),
	setting(
		__( 'Margin', 'kntnt-global-styles' ),
		/^margin-/,
		'spacing.margin'
	),
	setting(
		__( 'Block spacing', 'kntnt-global-styles' ),
		/^(?:row|column)-gap$/,
		'spacing.blockGap'
	),
	setting(
		__( 'Radius', 'kntnt-global-styles' ),
		/^border-.*radius$/,
		'border.radius'
	),
	setting(
		__( 'Border', 'kntnt-global-styles' ),
		/^border-.*(?:color|style|width)$/,
		'border.color border.style border.width border.top border.right border.bottom border.left',
		'borderColor'
	),
	setting( __( 'Shadow', 'kntnt-global-styles' ), /^box-shadow$/, 'shadow' ),
	setting(
		__( 'Minimum height', 'kntnt-global-styles' ),
		/^min-height$/,
		'dimensions.minHeight'
	),
	setting(
		__( 'Minimum width', 'kntnt-global-styles' ),
		/^min-width$/,
		'dimensions.minWidth'
	),
	setting(
		__( 'Height', 'kntnt-global-styles' ),
		/^height$/,
		'dimensions.height'
	),
	setting(
		__( 'Width', 'kntnt-global-styles' ),
		/^width$/,
		'dimensions.width'
	),
	setting(
		__( 'Aspect ratio', 'kntnt-global-styles' ),
		/^aspect-ratio$/,
		'dimensions.aspectRatio'
	),
	setting(
		__( 'Position', 'kntnt-global-styles' ),
		/^(?:position|top|z-index)$/,
		'position'
	),
];

export const valueAt = ( from: unknown, path: Path ): unknown =>
	path.reduce(
		( value, key ) => ( value as Attributes | undefined )?.[ key ],
		from
	);

/**
 * Where a block has a setting, as paths from its attributes.
 * `under` leads to a state, breakpoint or element inside `style`.
 */
export function placesOf(
	{ paths, attributes }: Setting,
	block: Attributes,
	under: Path = []
): Path[] {
	const places = [
		...( under.length ? [] : attributes.map( ( name ) => [ name ] ) ),
		...paths.map( ( path ) => [ 'style', ...under, ...path ] ),
	];
	return places.filter(
		( place ) => ( valueAt( block, place ) ?? '' ) !== ''
	);
}

function without( value: unknown, [ key, ...rest ]: Path ): unknown {
	if ( key === undefined || ! value ) {
		return undefined;
	}
	const inner = without( ( value as Attributes )[ key ], rest );
	const entries = Object.entries( { ...value, [ key ]: inner } ).filter(
		( [ , each ] ) => each !== undefined
	);
	return entries.length ? Object.fromEntries( entries ) : undefined;
}

/** The attributes to set for a block to lose what it has in some places. No empty object is left behind. */
export function clearing( block: Attributes, places: Path[] ): Attributes {
	const changes: Attributes = {};
	for ( const [ name = '', ...path ] of places ) {
		changes[ name ] = without(
			name in changes ? changes[ name ] : block[ name ],
			path
		);
	}
	return changes;
}
