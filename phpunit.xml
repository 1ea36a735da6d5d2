<?xml version="1.0"?>
<phpunit bootstrap="tests/php/bootstrap.php" cacheDirectory=".cache/phpunit" failOnWarning="true" failOnNotice="true" failOnRisky="true" failOnDeprecation="true" failOnEmptyTestSuite="true" beStrictAboutOutputDuringTests="true" displayDetailsOnTestsThatTriggerWarnings="true" displayDetailsOnTestsThatTriggerNotices="true" displayDetailsOnTestsThatTriggerDeprecations="true">
	<testsuites>
		<testsuite name="unit">
			<directory>tests/php/Unit</directory>
		</testsuite>
		<testsuite name="integration">
			<directory>tests/php/Integration</directory>
		</testsuite>
	</testsuites>
</phpunit>
