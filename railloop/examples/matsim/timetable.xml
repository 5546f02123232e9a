<?xml version='1.0' encoding='UTF-8'?>
<timetable title="OpenTrack timetable" application="railloop">
	<course>
		<courseID>S101</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:07:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:11:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:11:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:15:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:15:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:19:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:19:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:23:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S102</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:02:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:05:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:06:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:09:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:09:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:13:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:13:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:17:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:17:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:21:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X103</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:22:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:24:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:24:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:29:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:29:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:31:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:31:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X104</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:21:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:24:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:28:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:28:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:30:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:30:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S109</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:37:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:41:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:41:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S110</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:32:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:35:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:36:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:39:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:43:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:47:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X111</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:52:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:54:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X112</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:58:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:58:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S117</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S118</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:02:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X119</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X120</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S125</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S126</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X127</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X128</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S133</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S134</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X135</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X136</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S141</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:41:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:45:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:45:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:49:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:49:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:53:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S142</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:39:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:47:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:47:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:51:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X143</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:52:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:54:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:54:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:59:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:59:30</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:01:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:01:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>X144</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:49:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:51:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:54:00</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:56:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:56:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>AF</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:58:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:58:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MB</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:00:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:00:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WG</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">20</waitTime>
		</timetableEntry>
	</course>
</timetable>
