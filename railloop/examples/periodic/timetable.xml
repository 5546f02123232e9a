<?xml version='1.0' encoding='UTF-8'?>
<timetable title="OpenTrack timetable" application="railloop">
	<course>
		<courseID>S3-HIN-0700</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ESK-0702</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:02:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-ESK-0703</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-TOR-0704</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-HIN-0707</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-TOR-0707</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-HIN-0708</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ESK-0713</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-HIN-0714</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ESK-0714</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:36</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-TOR-0720</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-TOR-0721</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-HIN-0722</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ESK-0723</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:12</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:24</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-HIN-0724</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-TOR-0728</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-HIN-0730</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ESK-0732</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-ESK-0733</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-TOR-0734</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-HIN-0737</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-TOR-0737</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-HIN-0738</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ESK-0743</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-HIN-0744</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ESK-0744</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:36</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-TOR-0750</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-TOR-0751</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-HIN-0752</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ESK-0753</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:12</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:24</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-HIN-0754</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-TOR-0758</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-HIN-0800</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ESK-0802</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-ESK-0803</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC3-TOR-0804</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-HIN-0807</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-TOR-0807</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-HIN-0808</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ESK-0813</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-HIN-0814</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ESK-0814</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:36</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-TOR-0820</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-TOR-0821</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:41:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC5-HIN-0822</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:30</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ESK-0823</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:12</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:37:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:38:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:42:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:24</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:45:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-HIN-0824</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ESK</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FOU</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:42</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BRI</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:48</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:37:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:54</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:42:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:18</departureTime>
			<waitTime format="s">30</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:44:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:46:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC4-TOR-0828</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>HIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>JW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:38:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TOR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
</timetable>
