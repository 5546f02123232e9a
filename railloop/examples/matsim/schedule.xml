<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE transitSchedule SYSTEM "http://www.matsim.org/files/dtd/transitSchedule_v2.dtd">
<transitSchedule>
	<transitStops>
		<stopFacility id="8101" x="0.0" y="0.0" linkRefId="8101" stopAreaId="8101" name="Westgate"/>
		<stopFacility id="8102" x="6000.0" y="0.0" linkRefId="8102" stopAreaId="8102" name="Millbrook"/>
		<stopFacility id="8103" x="9500.0" y="0.0" linkRefId="8103" stopAreaId="8103" name="Ashford"/>
		<stopFacility id="8104" x="13000.0" y="0.0" linkRefId="8104" stopAreaId="8104" name="Thornby"/>
		<stopFacility id="8105" x="17000.0" y="0.0" linkRefId="8105" stopAreaId="8105" name="Centre"/>
		<stopFacility id="8106" x="20000.0" y="0.0" linkRefId="8106" stopAreaId="8106" name="Parkside"/>
		<stopFacility id="8107" x="24000.0" y="0.0" linkRefId="8107" stopAreaId="8107" name="Harbour"/>
		<stopFacility id="9001" x="17000.0" y="4000.0" linkRefId="9001" stopAreaId="9001" name="University"/>
	</transitStops>
	<minimalTransferTimes/>
	<transitLine id="Stopping">
		<transitRoute id="1">
			<transportMode>rail</transportMode>
			<routeProfile>
				<stop refId="8101" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="8102" arrivalOffset="00:05:00" departureOffset="00:05:30" awaitDeparture="true"/>
				<stop refId="8103" arrivalOffset="00:09:00" departureOffset="00:09:30" awaitDeparture="true"/>
				<stop refId="8104" arrivalOffset="00:13:00" departureOffset="00:13:30" awaitDeparture="true"/>
				<stop refId="8105" arrivalOffset="00:17:00" departureOffset="00:17:30" awaitDeparture="true"/>
				<stop refId="8106" arrivalOffset="00:20:30" departureOffset="00:21:00" awaitDeparture="true"/>
				<stop refId="8107" arrivalOffset="00:24:30" departureOffset="00:24:30" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="8101"/>
				<link refId="railloop:8101&gt;8102:298s"/>
				<link refId="8102"/>
				<link refId="railloop:8102&gt;8103:208s"/>
				<link refId="8103"/>
				<link refId="railloop:8103&gt;8104:208s"/>
				<link refId="8104"/>
				<link refId="railloop:8104&gt;8105:208s"/>
				<link refId="8105"/>
				<link refId="railloop:8105&gt;8106:178s"/>
				<link refId="8106"/>
				<link refId="railloop:8106&gt;8107:208s"/>
				<link refId="8107"/>
			</route>
			<departures>
				<departure id="d001" departureTime="06:02:00" vehicleRefId="d001"/>
				<departure id="d009" departureTime="06:32:00" vehicleRefId="d009"/>
				<departure id="d017" departureTime="07:02:00" vehicleRefId="d017"/>
				<departure id="d025" departureTime="07:32:00" vehicleRefId="d025"/>
				<departure id="d033" departureTime="08:02:00" vehicleRefId="d033"/>
				<departure id="d041" departureTime="08:32:00" vehicleRefId="d041"/>
				<departure id="d049" departureTime="16:02:00" vehicleRefId="d049"/>
				<departure id="d057" departureTime="16:32:00" vehicleRefId="d057"/>
				<departure id="d065" departureTime="17:02:00" vehicleRefId="d065"/>
				<departure id="d073" departureTime="17:32:00" vehicleRefId="d073"/>
				<departure id="d081" departureTime="18:02:00" vehicleRefId="d081"/>
				<departure id="d089" departureTime="18:32:00" vehicleRefId="d089"/>
			</departures>
		</transitRoute>
		<transitRoute id="2">
			<transportMode>rail</transportMode>
			<routeProfile>
				<stop refId="8107" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="8106" arrivalOffset="00:03:30" departureOffset="00:04:00" awaitDeparture="true"/>
				<stop refId="8105" arrivalOffset="00:07:00" departureOffset="00:07:30" awaitDeparture="true"/>
				<stop refId="8104" arrivalOffset="00:11:00" departureOffset="00:11:30" awaitDeparture="true"/>
				<stop refId="8103" arrivalOffset="00:15:00" departureOffset="00:15:30" awaitDeparture="true"/>
				<stop refId="8102" arrivalOffset="00:19:00" departureOffset="00:19:30" awaitDeparture="true"/>
				<stop refId="8101" arrivalOffset="00:24:30" departureOffset="00:24:30" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="8107"/>
				<link refId="railloop:8107&gt;8106:208s"/>
				<link refId="8106"/>
				<link refId="railloop:8106&gt;8105:178s"/>
				<link refId="8105"/>
				<link refId="railloop:8105&gt;8104:208s"/>
				<link refId="8104"/>
				<link refId="railloop:8104&gt;8103:208s"/>
				<link refId="8103"/>
				<link refId="railloop:8103&gt;8102:208s"/>
				<link refId="8102"/>
				<link refId="railloop:8102&gt;8101:298s"/>
				<link refId="8101"/>
			</route>
			<departures>
				<departure id="d002" departureTime="06:02:00" vehicleRefId="d002"/>
				<departure id="d010" departureTime="06:32:00" vehicleRefId="d010"/>
				<departure id="d018" departureTime="07:02:00" vehicleRefId="d018"/>
				<departure id="d026" departureTime="07:32:00" vehicleRefId="d026"/>
				<departure id="d034" departureTime="08:02:00" vehicleRefId="d034"/>
				<departure id="d042" departureTime="08:32:00" vehicleRefId="d042"/>
				<departure id="d050" departureTime="16:02:00" vehicleRefId="d050"/>
				<departure id="d058" departureTime="16:32:00" vehicleRefId="d058"/>
				<departure id="d066" departureTime="17:02:00" vehicleRefId="d066"/>
				<departure id="d074" departureTime="17:32:00" vehicleRefId="d074"/>
				<departure id="d082" departureTime="18:02:00" vehicleRefId="d082"/>
				<departure id="d090" departureTime="18:32:00" vehicleRefId="d090"/>
			</departures>
		</transitRoute>
	</transitLine>
	<transitLine id="Express">
		<transitRoute id="1">
			<transportMode>rail</transportMode>
			<routeProfile>
				<stop refId="8101" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="8105" arrivalOffset="00:10:00" departureOffset="00:10:30" awaitDeparture="true"/>
				<stop refId="8107" arrivalOffset="00:15:00" departureOffset="00:15:00" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="8101"/>
				<link refId="railloop:8101&gt;8105:598s"/>
				<link refId="8105"/>
				<link refId="railloop:8105&gt;8107:268s"/>
				<link refId="8107"/>
			</route>
			<departures>
				<departure id="d003" departureTime="06:19:00" vehicleRefId="d003"/>
				<departure id="d011" departureTime="06:49:00" vehicleRefId="d011"/>
				<departure id="d019" departureTime="07:19:00" vehicleRefId="d019"/>
				<departure id="d027" departureTime="07:49:00" vehicleRefId="d027"/>
				<departure id="d035" departureTime="08:19:00" vehicleRefId="d035"/>
				<departure id="d043" departureTime="08:49:00" vehicleRefId="d043"/>
				<departure id="d051" departureTime="16:19:00" vehicleRefId="d051"/>
				<departure id="d059" departureTime="16:49:00" vehicleRefId="d059"/>
				<departure id="d067" departureTime="17:19:00" vehicleRefId="d067"/>
				<departure id="d075" departureTime="17:49:00" vehicleRefId="d075"/>
				<departure id="d083" departureTime="18:19:00" vehicleRefId="d083"/>
				<departure id="d091" departureTime="18:49:00" vehicleRefId="d091"/>
			</departures>
		</transitRoute>
		<transitRoute id="2">
			<transportMode>rail</transportMode>
			<routeProfile>
				<stop refId="8107" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="8105" arrivalOffset="00:04:30" departureOffset="00:05:00" awaitDeparture="true"/>
				<stop refId="8101" arrivalOffset="00:15:00" departureOffset="00:15:00" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="8107"/>
				<link refId="railloop:8107&gt;8105:268s"/>
				<link refId="8105"/>
				<link refId="railloop:8105&gt;8101:598s"/>
				<link refId="8101"/>
			</route>
			<departures>
				<departure id="d004" departureTime="06:19:00" vehicleRefId="d004"/>
				<departure id="d012" departureTime="06:49:00" vehicleRefId="d012"/>
				<departure id="d020" departureTime="07:19:00" vehicleRefId="d020"/>
				<departure id="d028" departureTime="07:49:00" vehicleRefId="d028"/>
				<departure id="d036" departureTime="08:19:00" vehicleRefId="d036"/>
				<departure id="d044" departureTime="08:49:00" vehicleRefId="d044"/>
				<departure id="d052" departureTime="16:19:00" vehicleRefId="d052"/>
				<departure id="d060" departureTime="16:49:00" vehicleRefId="d060"/>
				<departure id="d068" departureTime="17:19:00" vehicleRefId="d068"/>
				<departure id="d076" departureTime="17:49:00" vehicleRefId="d076"/>
				<departure id="d084" departureTime="18:19:00" vehicleRefId="d084"/>
				<departure id="d092" departureTime="18:49:00" vehicleRefId="d092"/>
			</departures>
		</transitRoute>
	</transitLine>
	<transitLine id="Campus bus">
		<transitRoute id="1">
			<transportMode>bus</transportMode>
			<routeProfile>
				<stop refId="8105" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="9001" arrivalOffset="00:10:00" departureOffset="00:10:00" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="8105"/>
				<link refId="railloop:8105&gt;9001:598s"/>
				<link refId="9001"/>
			</route>
			<departures>
				<departure id="d005" departureTime="06:33:00" vehicleRefId="d005"/>
				<departure id="d006" departureTime="06:18:00" vehicleRefId="d006"/>
				<departure id="d013" departureTime="07:03:00" vehicleRefId="d013"/>
				<departure id="d014" departureTime="06:48:00" vehicleRefId="d014"/>
				<departure id="d021" departureTime="07:33:00" vehicleRefId="d021"/>
				<departure id="d022" departureTime="07:18:00" vehicleRefId="d022"/>
				<departure id="d029" departureTime="08:03:00" vehicleRefId="d029"/>
				<departure id="d030" departureTime="07:48:00" vehicleRefId="d030"/>
				<departure id="d037" departureTime="08:33:00" vehicleRefId="d037"/>
				<departure id="d038" departureTime="08:18:00" vehicleRefId="d038"/>
				<departure id="d045" departureTime="09:03:00" vehicleRefId="d045"/>
				<departure id="d046" departureTime="08:48:00" vehicleRefId="d046"/>
				<departure id="d053" departureTime="16:33:00" vehicleRefId="d053"/>
				<departure id="d054" departureTime="16:18:00" vehicleRefId="d054"/>
				<departure id="d061" departureTime="17:03:00" vehicleRefId="d061"/>
				<departure id="d062" departureTime="16:48:00" vehicleRefId="d062"/>
				<departure id="d069" departureTime="17:33:00" vehicleRefId="d069"/>
				<departure id="d070" departureTime="17:18:00" vehicleRefId="d070"/>
				<departure id="d077" departureTime="18:03:00" vehicleRefId="d077"/>
				<departure id="d078" departureTime="17:48:00" vehicleRefId="d078"/>
				<departure id="d085" departureTime="18:33:00" vehicleRefId="d085"/>
				<departure id="d086" departureTime="18:18:00" vehicleRefId="d086"/>
				<departure id="d093" departureTime="19:03:00" vehicleRefId="d093"/>
				<departure id="d094" departureTime="18:48:00" vehicleRefId="d094"/>
				<departure id="d200" departureTime="09:25:00" vehicleRefId="d200"/>
			</departures>
		</transitRoute>
		<transitRoute id="2">
			<transportMode>bus</transportMode>
			<routeProfile>
				<stop refId="9001" arrivalOffset="00:00:00" departureOffset="00:00:00" awaitDeparture="true"/>
				<stop refId="8105" arrivalOffset="00:10:00" departureOffset="00:10:00" awaitDeparture="true"/>
			</routeProfile>
			<route>
				<link refId="9001"/>
				<link refId="railloop:9001&gt;8105:598s"/>
				<link refId="8105"/>
			</route>
			<departures>
				<departure id="d007" departureTime="06:05:00" vehicleRefId="d007"/>
				<departure id="d008" departureTime="06:20:00" vehicleRefId="d008"/>
				<departure id="d015" departureTime="06:35:00" vehicleRefId="d015"/>
				<departure id="d016" departureTime="06:50:00" vehicleRefId="d016"/>
				<departure id="d023" departureTime="07:05:00" vehicleRefId="d023"/>
				<departure id="d024" departureTime="07:20:00" vehicleRefId="d024"/>
				<departure id="d031" departureTime="07:35:00" vehicleRefId="d031"/>
				<departure id="d032" departureTime="07:50:00" vehicleRefId="d032"/>
				<departure id="d039" departureTime="08:05:00" vehicleRefId="d039"/>
				<departure id="d040" departureTime="08:20:00" vehicleRefId="d040"/>
				<departure id="d047" departureTime="08:35:00" vehicleRefId="d047"/>
				<departure id="d048" departureTime="08:50:00" vehicleRefId="d048"/>
				<departure id="d055" departureTime="16:05:00" vehicleRefId="d055"/>
				<departure id="d056" departureTime="16:20:00" vehicleRefId="d056"/>
				<departure id="d063" departureTime="16:35:00" vehicleRefId="d063"/>
				<departure id="d064" departureTime="16:50:00" vehicleRefId="d064"/>
				<departure id="d071" departureTime="17:05:00" vehicleRefId="d071"/>
				<departure id="d072" departureTime="17:20:00" vehicleRefId="d072"/>
				<departure id="d079" departureTime="17:35:00" vehicleRefId="d079"/>
				<departure id="d080" departureTime="17:50:00" vehicleRefId="d080"/>
				<departure id="d087" departureTime="18:05:00" vehicleRefId="d087"/>
				<departure id="d088" departureTime="18:20:00" vehicleRefId="d088"/>
				<departure id="d095" departureTime="18:35:00" vehicleRefId="d095"/>
				<departure id="d096" departureTime="18:50:00" vehicleRefId="d096"/>
			</departures>
		</transitRoute>
	</transitLine>
</transitSchedule>
