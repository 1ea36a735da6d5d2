import { readStatements } from '../../css/statements';
import {
	definitionsIn,
	substitute,
	type Definition,
} from '../../css/variables';

/** The custom properties of the working text and the theme. Those of the text are read after each pause. */
export class Variables {
	own = new Map< string, Definition[] >();
	ofTheme: Record< string, string > = {};
	private text?: string;
	private readonly listeners = new Set< () => void >();

	read( text: string ): void {
		if ( text !== this.text ) {
			this.text = text;
			this.own = definitionsIn( readStatements( text ).statements );
			this.tell();
		}
	}

	addTheme( properties: Record< string, string > ): void {
		this.ofTheme = properties;
		this.tell();
	}

	lookUp = ( name: string ): string | undefined =>
		this.own.get( name )?.[ 0 ]?.value ?? this.ofTheme[ name ];

	/** A value with its variables put in. */
	resolve( value: string ): string {
		return substitute( value, this.lookUp );
	}

	/** @return Stops listening. */
	listen( listener: () => void ): () => void {
		this.listeners.add( listener );
		return () => this.listeners.delete( listener );
	}

	private tell(): void {
		this.listeners.forEach( ( listener ) => listener() );
	}
}
