/**
 * Core reads every `<span class>` as its underline, and removes it with Ctrl+U.
 * So the underline is registered anew, and is shown the text with those spans in disguise.
 */
import { registerFormatType, unregisterFormatType } from '@wordpress/rich-text';
import { selectCore } from './stores';

export const UNDERLINE = 'core/underline';

const DISGUISE = 'span';
const LINE = /text-decoration(?:-line)?:\s*underline[^;]*;?\s*/;

export interface Format {
	type: string;
	tagName?: string;
	attributes?: Record< string, string >;
	unregisteredAttributes?: Record< string, string >;
}

export interface RichText {
	formats: ( Format[] | undefined )[];
	activeFormats?: Format[];
	start: number;
	end: number;
}

export interface FormatProps {
	value: RichText;
	onChange: ( value: RichText ) => void;
}

export const attributesOf = ( format?: Format ): Record< string, string > => ( {
	...format?.attributes,
	...format?.unregisteredAttributes,
} );

/** A span's letters share one object, and must do so afterwards too. */
function mapFormats(
	value: RichText,
	change: ( format: Format ) => Format[]
): RichText {
	const changed = new Map< Format, Format[] >();
	const map = ( list?: Format[] ): Format[] | undefined =>
		list?.flatMap( ( each ) =>
			changed
				.set( each, changed.get( each ) ?? change( each ) )
				.get( each )!
		);
	return {
		...value,
		formats: value.formats.map( map ),
		activeFormats: map( value.activeFormats ),
	};
}

/** A span that has both a class and the line becomes two. */
function disguised( format: Format ): Format[] {
	const { style = '', ...others } = format.attributes ?? {};
	if ( format.type !== UNDERLINE || ! others.class ) {
		return [ format ];
	}
	const [ line ] = LINE.exec( style ) ?? [];
	const rest = style.replace( LINE, '' );
	return [
		{
			...format,
			type: DISGUISE,
			attributes: rest ? { ...others, style: rest } : others,
		},
		...( line ? [ { type: UNDERLINE, attributes: { style: line } } ] : [] ),
	];
}

const revealed = ( format: Format ): Format[] => [
	format.type === DISGUISE ? { ...format, type: UNDERLINE } : format,
];

export function keepClassesFromUnderline(): void {
	const underline =
		selectCore( 'core/rich-text' )?.getFormatType( UNDERLINE );
	if ( ! underline ) {
		return;
	}
	const Edit = underline.edit as React.ComponentType< FormatProps >;
	unregisterFormatType( UNDERLINE );
	const settings = {
		...underline,
		// Or WordPress 6.8 takes two spans with different classes for one, where they meet.
		attributes: { ...underline.attributes, class: 'class' },
		edit: ( props: FormatProps ) => (
			<Edit
				{ ...props }
				value={ mapFormats( props.value, disguised ) }
				onChange={ ( value ) =>
					props.onChange( mapFormats( value, revealed ) )
				}
			/>
		),
	};
	registerFormatType( UNDERLINE, settings );
}
