import { parseArgs } from 'node:util';
import type { Kind } from './findings';

export const HELP = `Shortens the classes, ids and custom properties of a site's static files.

Usage: kntnt-shorten --input <folder> --output <folder> [options]

  -i, --input <folder>    The exported site
  -o, --output <folder>   Where the result goes; it may be the input
  --exclude <names>       Names that stay: card, .card, #card, btn-* or /^col-/
  --map <file>            Keeps the short names the same between exports
  --alphabet <letters>    What short names are made of (a to z)
  --start-index <number>  Where in the row of short names to begin (0)
  --prefix <text>         Goes before each short name
  --suffix <text>         Goes after each short name
  --why <name>            Tells what happens to a name, with the file and line
  --dry-run               Reports, and writes nothing
  -h, --help              Shows this text
`;

export interface Options {
	input: string;
	/** It is missing when nothing is to be written. */
	output?: string;
	map?: string;
	alphabet: string;
	startIndex: number;
	prefix: string;
	suffix: string;
	why: string[];
	isExcluded: ( kind: Kind, name: string ) => boolean;
}

const OPTIONS = {
	input: { type: 'string', short: 'i' },
	output: { type: 'string', short: 'o' },
	exclude: { type: 'string', multiple: true },
	map: { type: 'string' },
	alphabet: { type: 'string', default: 'abcdefghijklmnopqrstuvwxyz' },
	'start-index': { type: 'string', default: '0' },
	prefix: { type: 'string', default: '' },
	suffix: { type: 'string', default: '' },
	why: { type: 'string', multiple: true },
	'dry-run': { type: 'boolean' },
	help: { type: 'boolean', short: 'h' },
} as const;

/** A name as a user writes it, with the sign of its kind or without. */
export function readName( written: string ): { name: string; kind?: Kind } {
	const kind = ( { '.': 'class', '#': 'id' } as const )[ written[ 0 ]! ];

	return { kind, name: kind ? written.slice( 1 ) : written };
}

function exclusionsIn( value: string ): { kind?: Kind; pattern: RegExp }[] {
	const { kind, name } = readName( value );
	const [ , source, flags ] = /^\/(.+)\/(i?)$/.exec( name ) ?? [];
	if ( source ) {
		try {
			return [ { kind, pattern: new RegExp( source, flags ) } ];
		} catch ( error ) {
			throw new Error(
				`--exclude cannot use ${ value }. ${ ( error as Error ).message }`
			);
		}
	}

	const list = value.split( /[\s,]+/ ).filter( Boolean );
	return list.length === 1 && list[ 0 ] === value
		? [
				{
					kind,
					pattern: new RegExp(
						`^${ name.replace( /[^\w*]/g, '\\$&' ).replaceAll( '*', '.*' ) }$`
					),
				},
			]
		: list.flatMap( exclusionsIn );
}

/** Node takes the `--brand` of `--why --brand` for an option, and allows only one value after each. */
function withValuesJoined( args: string[] ): string[] {
	const isOption = ( arg: string ): boolean =>
		/^-[ioh]/.test( arg ) ||
		Object.hasOwn( OPTIONS, /^--([^=]*)/.exec( arg )?.[ 1 ] ?? '' );
	const joined: string[] = [];

	for ( const arg of args ) {
		const last = joined.at( -1 ) ?? '';
		if (
			/^--(?:why|exclude|prefix|suffix)$/.test( last ) &&
			! isOption( arg )
		) {
			joined.splice( -1, 1, `${ last }=${ arg }` );
		} else {
			joined.push(
				last.startsWith( '--exclude=' ) && ! arg.startsWith( '-' )
					? `--exclude=${ arg }`
					: arg
			);
		}
	}
	return joined;
}

/** Gives nothing if help is asked for. */
export function readOptions( args: string[] ): Options | undefined {
	const { values } = parseArgs( {
		args: withValuesJoined( args ),
		options: OPTIONS,
	} );
	const {
		input,
		output,
		map,
		alphabet,
		prefix,
		suffix,
		why = [],
		exclude = [],
	} = values;
	if ( values.help ) {
		return undefined;
	}

	const checks: [ unknown, string ][] = [
		[
			input,
			'Name the exported site with --input <folder>. --help lists the options.',
		],
		[
			output || values[ 'dry-run' ] || why.length,
			'Name the folder for the result with --output <folder>, or add --dry-run.',
		],
		[
			/^[\w-]{2,}$/.test( alphabet ) &&
				new Set( alphabet ).size === alphabet.length,
			'--alphabet needs two or more of a-z, A-Z, 0-9, _ and -, each once.',
		],
		[
			/^\d{1,9}$/.test( values[ 'start-index' ] ),
			'--start-index must be a whole number from 0 to 999999999.',
		],
		[
			/^[\w-]*$/.test( prefix + suffix ),
			'--prefix and --suffix may have only a-z, A-Z, 0-9, _ and -.',
		],
		[
			[ ...alphabet ].some( ( letter ) =>
				/^-?[a-z_]/i.test( prefix + letter )
			),
			'A short name must start with a letter or _. Change --prefix or --alphabet.',
		],
	];
	const failed = checks.find( ( [ holds ] ) => ! holds );
	if ( failed ) {
		throw new Error( failed[ 1 ] );
	}

	const exclusions = exclude.flatMap( exclusionsIn );
	return {
		input: input!,
		output: values[ 'dry-run' ] ? undefined : output,
		map,
		alphabet,
		prefix,
		suffix,
		why,
		startIndex: Number( values[ 'start-index' ] ),
		isExcluded: ( kind, name ) =>
			exclusions.some(
				( each ) =>
					( each.kind ?? kind ) === kind && each.pattern.test( name )
			),
	};
}
