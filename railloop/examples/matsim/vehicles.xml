<?xml version='1.0' encoding='UTF-8'?>
<vehicleDefinitions xmlns="http://www.matsim.org/files/dtd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.matsim.org/files/dtd http://www.matsim.org/files/dtd/vehicleDefinitions_v1.0.xsd">
	<vehicleType id="train">
		<capacity>
			<seats persons="30"/>
			<standingRoom persons="40"/>
		</capacity>
		<accessTime secondsPerPerson="0.01"/>
		<egressTime secondsPerPerson="0.01"/>
	</vehicleType>
	<vehicleType id="bus">
		<capacity>
			<seats persons="12"/>
			<standingRoom persons="18"/>
		</capacity>
		<accessTime secondsPerPerson="0.01"/>
		<egressTime secondsPerPerson="0.01"/>
	</vehicleType>
	<vehicle id="d001" type="train"/>
	<vehicle id="d002" type="train"/>
	<vehicle id="d003" type="train"/>
	<vehicle id="d004" type="train"/>
	<vehicle id="d005" type="bus"/>
	<vehicle id="d006" type="bus"/>
	<vehicle id="d007" type="bus"/>
	<vehicle id="d008" type="bus"/>
	<vehicle id="d009" type="train"/>
	<vehicle id="d010" type="train"/>
	<vehicle id="d011" type="train"/>
	<vehicle id="d012" type="train"/>
	<vehicle id="d013" type="bus"/>
	<vehicle id="d014" type="bus"/>
	<vehicle id="d015" type="bus"/>
	<vehicle id="d016" type="bus"/>
	<vehicle id="d017" type="train"/>
	<vehicle id="d018" type="train"/>
	<vehicle id="d019" type="train"/>
	<vehicle id="d020" type="train"/>
	<vehicle id="d021" type="bus"/>
	<vehicle id="d022" type="bus"/>
	<vehicle id="d023" type="bus"/>
	<vehicle id="d024" type="bus"/>
	<vehicle id="d025" type="train"/>
	<vehicle id="d026" type="train"/>
	<vehicle id="d027" type="train"/>
	<vehicle id="d028" type="train"/>
	<vehicle id="d029" type="bus"/>
	<vehicle id="d030" type="bus"/>
	<vehicle id="d031" type="bus"/>
	<vehicle id="d032" type="bus"/>
	<vehicle id="d033" type="train"/>
	<vehicle id="d034" type="train"/>
	<vehicle id="d035" type="train"/>
	<vehicle id="d036" type="train"/>
	<vehicle id="d037" type="bus"/>
	<vehicle id="d038" type="bus"/>
	<vehicle id="d039" type="bus"/>
	<vehicle id="d040" type="bus"/>
	<vehicle id="d041" type="train"/>
	<vehicle id="d042" type="train"/>
	<vehicle id="d043" type="train"/>
	<vehicle id="d044" type="train"/>
	<vehicle id="d045" type="bus"/>
	<vehicle id="d046" type="bus"/>
	<vehicle id="d047" type="bus"/>
	<vehicle id="d048" type="bus"/>
	<vehicle id="d049" type="train"/>
	<vehicle id="d050" type="train"/>
	<vehicle id="d051" type="train"/>
	<vehicle id="d052" type="train"/>
	<vehicle id="d053" type="bus"/>
	<vehicle id="d054" type="bus"/>
	<vehicle id="d055" type="bus"/>
	<vehicle id="d056" type="bus"/>
	<vehicle id="d057" type="train"/>
	<vehicle id="d058" type="train"/>
	<vehicle id="d059" type="train"/>
	<vehicle id="d060" type="train"/>
	<vehicle id="d061" type="bus"/>
	<vehicle id="d062" type="bus"/>
	<vehicle id="d063" type="bus"/>
	<vehicle id="d064" type="bus"/>
	<vehicle id="d065" type="train"/>
	<vehicle id="d066" type="train"/>
	<vehicle id="d067" type="train"/>
	<vehicle id="d068" type="train"/>
	<vehicle id="d069" type="bus"/>
	<vehicle id="d070" type="bus"/>
	<vehicle id="d071" type="bus"/>
	<vehicle id="d072" type="bus"/>
	<vehicle id="d073" type="train"/>
	<vehicle id="d074" type="train"/>
	<vehicle id="d075" type="train"/>
	<vehicle id="d076" type="train"/>
	<vehicle id="d077" type="bus"/>
	<vehicle id="d078" type="bus"/>
	<vehicle id="d079" type="bus"/>
	<vehicle id="d080" type="bus"/>
	<vehicle id="d081" type="train"/>
	<vehicle id="d082" type="train"/>
	<vehicle id="d083" type="train"/>
	<vehicle id="d084" type="train"/>
	<vehicle id="d085" type="bus"/>
	<vehicle id="d086" type="bus"/>
	<vehicle id="d087" type="bus"/>
	<vehicle id="d088" type="bus"/>
	<vehicle id="d089" type="train"/>
	<vehicle id="d090" type="train"/>
	<vehicle id="d091" type="train"/>
	<vehicle id="d092" type="train"/>
	<vehicle id="d093" type="bus"/>
	<vehicle id="d094" type="bus"/>
	<vehicle id="d095" type="bus"/>
	<vehicle id="d096" type="bus"/>
	<vehicle id="d200" type="bus"/>
</vehicleDefinitions>
