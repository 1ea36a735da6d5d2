<?xml version="1.0"?>
<ruleset name="Kntnt Global Styles">
	<file>.</file>
	<exclude-pattern type="relative">^(\.cache|dist|js|node_modules|vendor)/</exclude-pattern>
	<arg name="extensions" value="php"/>
	<arg value="s"/>
	<!-- WPCS 2.3 predates PHP 8.1 and trips its deprecation notices. -->
	<ini name="error_reporting" value="24575"/>
	<config name="installed_paths" value="vendor/wp-coding-standards/wpcs"/>

	<rule ref="WordPress-Extra">
		<!-- Files are named after their class, for the autoloader. -->
		<exclude name="WordPress.Files.FileName"/>
		<exclude name="Generic.Arrays.DisallowShortArraySyntax"/>
		<exclude name="WordPress.PHP.DisallowShortTernary"/>
	</rule>
	<rule ref="WordPress.WP.I18n">
		<properties>
			<property name="text_domain" type="array" value="kntnt-global-styles"/>
		</properties>
	</rule>
	<!-- The public contract spells its hooks with hyphens. -->
	<rule ref="WordPress.NamingConventions.ValidHookName">
		<properties>
			<property name="additionalWordDelimiters" value="-"/>
		</properties>
	</rule>
	<!-- WPCS 2.3 does not know the placeholder %i. -->
	<rule ref="WordPress.DB.PreparedSQLPlaceholders">
		<exclude-pattern>classes/Usage/Table.php</exclude-pattern>
	</rule>
	<!-- Folder says why it uses PHP's file functions; it turns their warnings into errors. -->
	<rule ref="WordPress.PHP.NoSilencedErrors">
		<exclude-pattern>classes/Storage/Folder.php</exclude-pattern>
	</rule>
	<rule ref="WordPress.WP.AlternativeFunctions">
		<exclude-pattern>classes/Storage/Folder.php</exclude-pattern>
		<exclude-pattern>/(tests/php|tools/bench)/</exclude-pattern>
	</rule>
</ruleset>
