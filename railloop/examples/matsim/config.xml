<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE config SYSTEM "http://www.matsim.org/files/dtd/config_v2.dtd">
<config>
	<module name="network">
		<param name="inputNetworkFile" value="network.xml"/>
	</module>
	<module name="plans">
		<param name="inputPlansFile" value="plans.xml.gz"/>
	</module>
	<module name="transit">
		<param name="useTransit" value="true"/>
		<param name="transitScheduleFile" value="schedule.xml"/>
		<param name="vehiclesFile" value="vehicles.xml"/>
	</module>
	<module name="controler">
		<param name="lastIteration" value="0"/>
		<param name="createGraphs" value="false"/>
	</module>
	<module name="qsim">
		<param name="endTime" value="24:00:00"/>
	</module>
	<module name="planscalcroute">
		<param name="networkModes" value=""/>
	</module>
	<module name="planCalcScore">
		<parameterset type="scoringParameters">
			<parameterset type="modeParams">
				<param name="mode" value="car"/>
			</parameterset>
			<parameterset type="modeParams">
				<param name="mode" value="pt"/>
			</parameterset>
			<parameterset type="modeParams">
				<param name="mode" value="walk"/>
			</parameterset>
			<parameterset type="activityParams">
				<param name="activityType" value="home"/>
				<param name="typicalDuration" value="12:00:00"/>
			</parameterset>
			<parameterset type="activityParams">
				<param name="activityType" value="work"/>
				<param name="typicalDuration" value="08:00:00"/>
				<param name="latestStartTime" value="08:30:00"/>
			</parameterset>
		</parameterset>
	</module>
</config>
