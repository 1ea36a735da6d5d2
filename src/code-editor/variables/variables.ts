import type { Sheet } from '../../css/sheet';
import {
	definitionsIn,
	substitute,
	type Definition,
} from '../../css/variables';
import { Signal } from '../../draft/signal';

/** The custom properties of the working text and the theme. Those of the text are read after each pause. */
export class Variables {
	own = new Map< string, Definition[] >();
	ofTheme: Record< string, string > = {};
	readonly changes = new Signal();
	private sheet?: Sheet;

	constructor( private readonly getSheet: () => Sheet ) {}

	read(): void {
		if ( this.sheet !== this.getSheet() ) {
			this.sheet = this.getSheet();
			this.own = definitionsIn( this.sheet );
			this.changes.tell();
		}
	}

	addTheme( properties: Record< string, string > ): void {
		this.ofTheme = properties;
		this.changes.tell();
	}

	lookUp = ( name: string ): string | undefined =>
		this.own.get( name )?.[ 0 ]?.value ?? this.ofTheme[ name ];

	/** A value with its variables put in. */
	resolve( value: string ): string {
		return substitute( value, this.lookUp );
	}
}
