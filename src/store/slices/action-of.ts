/** The actions that some creators make. */
export type ActionOf<
	Creators extends Record< string, ( ...args: never[] ) => unknown >,
> = ReturnType< Creators[ keyof Creators ] >;
