/** Tells its listeners of each value that it is given. */
export class Signal< Value = void > {
	private readonly listeners = new Set< ( value: Value ) => void >();

	/** @return Stops listening. */
	readonly listen = (
		listener: ( value: Value ) => void
	): ( () => void ) => {
		this.listeners.add( listener );
		return () => this.listeners.delete( listener );
	};

	readonly tell = ( value: Value ): void =>
		this.listeners.forEach( ( listener ) => listener( value ) );
}
