<?xml version='1.0' encoding='UTF-8'?>
<timetable title="OpenTrack timetable" application="railloop">
	<course>
		<courseID>IC1-STA-0631</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:31:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:33:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:33:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:34:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:34:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:35:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:35:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:36:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:36:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:37:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:37:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:38:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:38:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:39:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:41:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:41:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:43:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:46:58</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:46:58</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:48:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:52:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:52:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:01</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ALD-0634</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:34:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:37:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:40:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:40:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:42:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:52:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:54:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-KIN-0634</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:34:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:36:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:36:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:38:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:42:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:42:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:44:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:47:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:56:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-KIN-0637</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:37:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:39:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:40:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:40:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:41:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:41:56</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:43:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:46:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:47:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:53</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-DUN-0639</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:41:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:41:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:43:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:44:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:44:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:46:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:20</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:20</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:52:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:52:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-KIN-0639</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:39:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:42:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:42:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-KIN-0640</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:40:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:42:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:46:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:54:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:55:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ALD-0641</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:41:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:43:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:44:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:44:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:50</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:50</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:46:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:46:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:47:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:48:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:06</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:55:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:58:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:58:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:25</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:02:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:51</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:51</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:57</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-DUN-0642</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:42:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:44:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:48:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-DUN-0643</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:43:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:45:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:45:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:46:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:46:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:47:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:48:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:48:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:07:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-ALD-0647</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:47:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:49:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:49:09</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:50:49</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:49</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:41</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:55:41</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:58:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:58:22</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:10</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-STA-0650</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:50:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:51:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:51:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:53:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:54:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:55:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:58:06</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:59:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:02:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:24</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:17</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-STA-0652</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:52:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:54:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:54:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:56:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:02:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ALD-0653</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:53:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:55:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:56:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:58:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:36</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ALD-0655</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:55:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:57:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:57:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">06:58:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:58:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:00:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:00:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:31</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:31</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:07:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-LYN-0659</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">06:59:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:01:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-STA-0701</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:01:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:03:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:03:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:04:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:05:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:05:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:07:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:08:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:58</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:58</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:01</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ALD-0704</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-KIN-0704</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:06:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:06:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-KIN-0707</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:09:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:10:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:56</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:53</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-DUN-0709</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:11:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:20</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:20</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:22:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-KIN-0709</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:09:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-KIN-0710</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:10:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:12:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ALD-0711</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:11:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:13:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:14:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:50</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:50</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:06</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:25</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:51</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:51</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:57</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-DUN-0712</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:12:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:14:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-DUN-0713</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:13:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:15:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:15:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:16:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:16:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:17:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:18:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:18:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-ALD-0717</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:17:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:19:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:19:09</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:20:49</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:49</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:41</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:41</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:22</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:10</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-STA-0720</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:20:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:21:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:21:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:23:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:06</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:29:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:32:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:24</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:17</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-STA-0722</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:24:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:24:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:26:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:32:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ALD-0723</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:23:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:25:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:26:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:36</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ALD-0725</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:25:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:27:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:27:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:28:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:28:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:30:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:30:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:31</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:31</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-LYN-0729</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:29:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:31:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-STA-0731</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:31:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:33:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:33:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:34:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:35:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:35:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:37:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:38:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:58</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:58</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:01</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ALD-0734</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-KIN-0734</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:34:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:36:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:36:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:38:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-KIN-0737</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:37:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:39:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:40:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:56</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:53</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-DUN-0739</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:41:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:20</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:20</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:52:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-KIN-0739</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:39:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-KIN-0740</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:40:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:42:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ALD-0741</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:41:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:43:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:44:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:50</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:50</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:06</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:25</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:51</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:51</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:57</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-DUN-0742</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:42:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:44:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-DUN-0743</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:43:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:45:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:45:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:46:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:46:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:47:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:48:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:48:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-ALD-0747</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:47:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:49:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:49:09</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:50:49</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:49</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:41</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:41</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:22</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:10</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-STA-0750</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:50:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:51:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:51:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:53:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:06</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:59:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:02:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:24</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:17</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-STA-0752</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:52:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:54:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:54:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:56:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:02:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:35:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:37:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:40:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ALD-0753</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:53:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:55:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:56:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:36</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:41:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ALD-0755</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:55:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:57:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:57:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">07:58:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:58:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:00:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:00:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:31</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:31</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-LYN-0759</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">07:59:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:01:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-STA-0801</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:01:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:03:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:03:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:04:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:05:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:05:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:07:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:08:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:58</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:58</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:01</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-ALD-0804</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S2-KIN-0804</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:04:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:06:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:06:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:08:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-KIN-0807</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:07:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:09:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:10:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:56</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:53</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE2-DUN-0809</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:11:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:18</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:20</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:20</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:22:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:53</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-KIN-0809</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:09:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:42:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:45:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:47:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-KIN-0810</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:10:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:12:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC1-ALD-0811</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:11:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:13:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:14:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:50</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:50</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:59</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:59</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:02</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:02</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:56</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:06</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:23</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:25</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:51</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:51</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:57</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S4-DUN-0812</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:12:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:14:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-DUN-0813</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:13:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:15:13</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:15:13</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:16:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:16:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:17:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:18:44</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:18:44</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:24</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:42</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:35:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:37:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:38:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:07</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:40:07</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:42:25</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-ALD-0817</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:17:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:19:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:19:09</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:20:49</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:49</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:23</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:41</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:41</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:22</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:10</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:36</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:35:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:34</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:34</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:28</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:18</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:40:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:41:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:44:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:46:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>RE1-STA-0820</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:20:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:21:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:21:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:23:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:43</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:43</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:47</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:47</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:06</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:29:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:54</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:52</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:32:52</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:24</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:38:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:38:06</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:39:15</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:15</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:40:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:42:22</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:12</departureTime>
			<waitTime format="s">40</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:39</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:44:39</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:45:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:45:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:47:17</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:47:17</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:49:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-STA-0822</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:22:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:24:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:24:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:26:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:24</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:32:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:42:00</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:44:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:47:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:48:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:50:54</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:52:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:54:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:54:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:56:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:57:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:59:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:00:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:02:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:02:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:04:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:05:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:07:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:07:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:10:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:10:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:13:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S1-ALD-0823</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>STA</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:23:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>RED</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:25:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:26:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>QUA</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>PEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:36:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:39:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:41:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:42:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:44:30</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:45:36</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:48:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:48:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:51:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:52:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:54:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:54:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FAR</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:57:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:01:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:03:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:03:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:05:36</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:06:06</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:08:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:09:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:11:24</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:11:54</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>4</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:14:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>IC2-ALD-0825</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>DUN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:25:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>COL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:27:16</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:27:16</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:28:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:28:48</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ASH</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:30:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:30:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>YAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:31</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:31</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>WES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:11</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:33:11</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>VAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:34:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:12</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>UPW</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:35:40</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:35:40</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>TAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:37:21</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:21</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:40:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:41:18</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>IVE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:55</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:55</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>HEY</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:45:27</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:45:27</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>GAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:46:35</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:46:35</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>FAR</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:47:46</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:47:46</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>ELM</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:48:37</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:48:37</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>DEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:49:33</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:49:33</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>CAL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:51:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:51:00</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="no">
			<stationID>BIR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:52:03</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:52:03</departureTime>
			<waitTime format="s">0</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>ALD</stationID>
			<trackID>2</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:54:09</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
	</course>
	<course>
		<courseID>S3-LYN-0829</courseID>
		<timetableEntry stopInformation="yes">
			<stationID>KIN</stationID>
			<trackID>3</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">HH:MM:SS</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:29:00</departureTime>
			<waitTime format="s">60</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LAN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:31:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:31:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>MAR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:33:42</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:34:12</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>NOR</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:36:48</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:37:18</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>OAK</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:39:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:39:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>EAS</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:43:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:43:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>FEN</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:46:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:46:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>GLE</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:49:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:49:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>HOL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:52:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:52:36</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>INK</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:55:00</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:55:30</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>JES</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">08:58:18</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">08:58:48</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>KEL</stationID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:01:12</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">09:01:42</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
		<timetableEntry stopInformation="yes">
			<stationID>LYN</stationID>
			<trackID>1</trackID>
			<arrivalTime format="hh:mm:ss" type="planned" valid="yes">09:05:06</arrivalTime>
			<departureTime format="hh:mm:ss" type="planned" useDepartureTime="yes" valid="yes">HH:MM:SS</departureTime>
			<waitTime format="s">24</waitTime>
		</timetableEntry>
	</course>
</timetable>
